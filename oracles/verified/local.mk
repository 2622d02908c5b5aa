# gpbound-check-verified. Coq checks the proofs and extracts the program, all in build-verified.

# Each file needs only those before it.
VERIFIED_PROOFS = \
	oracles/verified/Statement.v oracles/verified/Sums.v oracles/verified/Unambiguous.v \
	oracles/verified/Table.v oracles/verified/Vectors.v oracles/verified/Packing.v \
	oracles/verified/Groups.v oracles/verified/Terms.v oracles/verified/Bound.v \
	oracles/verified/Classes.v oracles/verified/Leaves.v oracles/verified/Flows.v \
	oracles/verified/Crowd.v oracles/verified/Objectives.v oracles/verified/Constraints.v \
	oracles/verified/Reader.v oracles/verified/Limits.v oracles/verified/Report.v \
	oracles/verified/ReadLeaf.v oracles/verified/ReadSparse.v oracles/verified/ReadTree.v \
	oracles/verified/ReadProblem.v oracles/verified/ReadPartition.v oracles/verified/ReadFile.v \
	oracles/verified/Lexer.v oracles/verified/Soundness.v oracles/verified/Example.v \
	oracles/verified/Extract.v
VERIFIED_DRIVER = oracles/verified/driver.ml oracles/verified/stubs.c
EXTRA_DIST += $(VERIFIED_PROOFS) $(VERIFIED_DRIVER)

if HAVE_COQ
# "make VERIFIED_PROGRAM=" builds everything else.
VERIFIED_PROGRAM = gpbound-check-verified$(EXEEXT)
bin_SCRIPTS = $(VERIFIED_PROGRAM)
man1_MANS = doc/gpbound-check-verified.1

COQ_COMPILE = $(COQC) -q -noglob -Q . Gpbound
OCAML_COMPILE = $(OCAMLFIND) ocamlopt -package zarith
# The driver names the checker's fields and constructors by their types alone (40 to 42), and has
# no interface (70). Every other warning is an error under --enable-strict.
OCAML_WARNINGS = -w +a-40-41-42-70 -strict-sequence

build-verified/checker.ml: $(VERIFIED_PROOFS) certs/example-tree.cert
	$(AM_V_GEN)rm -rf build-verified && mkdir build-verified && \
	{ echo 'Require Import String. Definition example_text : string := "' | tr -d '\n' && \
	  cat '$(srcdir)/certs/example-tree.cert' && echo '".'; } >build-verified/ExampleText.v && \
	(cd build-verified && $(COQ_COMPILE) ExampleText.v) && \
	for proof in $(VERIFIED_PROOFS); do \
		name=$${proof##*/} && cat "$(srcdir)/oracles/verified/$$name" >"build-verified/$$name" && \
		(cd build-verified && $(COQ_COMPILE) "$$name") || exit 1; \
	done

gpbound-check-verified$(EXEEXT): build-verified/checker.ml $(VERIFIED_DRIVER) $(srcdir)/configure.ac
	$(AM_V_GEN)cd build-verified && \
	echo 'let number : string = "$(PACKAGE_VERSION)"' >version.ml && \
	cp -f '$(abs_srcdir)/oracles/verified/driver.ml' '$(abs_srcdir)/oracles/verified/stubs.c' . && \
	$(OCAML_COMPILE) -w -a -inline 200 -c checker.mli checker.ml && \
	$(OCAML_COMPILE) $(OCAML_WARNINGS) $(OCAML_STRICT) -linkpkg \
		checker.cmx version.ml driver.ml stubs.c -o ../$@
endif

CLEANFILES += gpbound-check-verified$(EXEEXT)
clean-local: clean-verified
PHONY_TARGETS += clean-verified
clean-verified:
	rm -rf build-verified build-bench-verified
