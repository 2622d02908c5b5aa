dist_man_MANS = doc/gpbound.1 doc/gpbound-check.1 doc/gpbound-verify.1

dist_doc_DATA = CITATION.cff README.md examples/ring.c tools/compare_certificate.py

# The manual keeps its place below the README, so that the links between its pages hold.
install-data-local: install-manual
uninstall-local: uninstall-manual
install-manual:
	$(MKDIR_P) '$(DESTDIR)$(docdir)/doc/figures'
	$(INSTALL_DATA) '$(srcdir)'/doc/*.md '$(srcdir)'/doc/*.tsv '$(DESTDIR)$(docdir)/doc'
	$(INSTALL_DATA) '$(srcdir)'/doc/figures/* '$(DESTDIR)$(docdir)/doc/figures'
uninstall-manual:
	rm -rf '$(DESTDIR)$(docdir)/doc'

EXTRA_DIST += data doc examples tools

ON_PATH = PATH='$(abs_builddir)':"$$PATH"
PHONY_TARGETS += install-manual uninstall-manual figures audit-paper

figures: gpbound$(EXEEXT)
	$(ON_PATH) bash '$(srcdir)/tools/figures.sh' '$(srcdir)'

# Its certificates are large, and make clean leaves them so that it can resume.
AUDIT_FOLDER = build-audit-paper
audit-paper: gpbound$(EXEEXT) gpbound-check$(EXEEXT)
	$(ON_PATH) JOBS='$(JOBS)' bash '$(srcdir)/tools/audit-paper.sh' \
		'$(srcdir)/data/published.tsv' '$(PAPER_DATA)' '$(AUDIT_FOLDER)'
