(* Writes checker.ml. Coq's standard directives, and no others, map booleans, lists, pairs and
   options to OCaml's, bytes to characters, and integers to Zarith's. *)
From Coq Require Import ExtrOcamlBasic ExtrOcamlString ExtrOcamlZBigInt.
From Gpbound Require Import Statement Report Lexer.

Extraction "checker.ml" start step is_refused finish exact_figure maximised items_of.
