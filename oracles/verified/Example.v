(* A checker that accepted nothing would be sound too. Here Coq itself runs this one on the text of
   certs/example-tree.cert, which the build quotes in ExampleText.v. *)
From Gpbound Require Import Reader Report Soundness ExampleText.

Definition triangle : problem :=
  {| graph_of := {| K := 3; W := 2; weights := [1; 1; 1];
                    edges := [(1, 2, 1); (1, 3, 1); (2, 3, 1)] |};
     U := 1; goal := MinCut; capacities := None; fixed := None; together := None; apart := None |}.

Example accepts_the_example :
  accepts true (list_byte_of_string example_text) =
  Some (report_of {| about := triangle; limit := 2; found := Some ([0; 0; 1], 2) |}).
Proof. vm_compute; reflexivity. Qed.

Corollary triangle_cuts_two_edges p :
  feasible triangle p -> no_worse triangle (ratio 2 1) (value_of triangle p).
Proof.
  destruct (checker_is_sound _ _ _ accepts_the_example) as (_ & _ & Unbeaten & _); apply Unbeaten.
Qed.
