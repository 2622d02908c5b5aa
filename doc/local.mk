dist_man_MANS = doc/gpbound.1 doc/gpbound-check.1 doc/gpbound-verify.1

dist_doc_DATA = CITATION.cff examples/ring.c

EXTRA_DIST += data doc examples tools

ON_PATH = PATH='$(abs_builddir)':"$$PATH"
PHONY_TARGETS += figures audit-paper

figures: gpbound$(EXEEXT)
	$(ON_PATH) bash '$(srcdir)/tools/figures.sh' '$(srcdir)'

# Its certificates are large, and make clean leaves them so that it can resume.
AUDIT_FOLDER = build-audit-paper
audit-paper: gpbound$(EXEEXT) gpbound-check$(EXEEXT)
	$(ON_PATH) JOBS='$(JOBS)' bash '$(srcdir)/tools/audit-paper.sh' \
		'$(srcdir)/data/published.tsv' '$(PAPER_DATA)' '$(AUDIT_FOLDER)'
