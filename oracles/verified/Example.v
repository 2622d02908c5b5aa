(* A checker that accepted nothing would be sound too. Here Coq itself runs this one on the text of
   certs/example-tree.cert, which the build quotes in ExampleText.v. *)
From Gpbound Require Import Reader Soundness ExampleText.

Definition triangle : problem :=
  {| K := 3; W := 2; weights := [1; 1; 1]; edges := [(1, 2, 1); (1, 3, 1); (2, 3, 1)] |}.

Example accepts_the_example :
  accepts true (list_byte_of_string example_text) =
  Some {| about := triangle; U := 1; lower := 2; upper := Some ([0; 0; 1], 2) |}.
Proof. vm_compute; reflexivity. Qed.

Corollary triangle_cuts_two_edges : forall p, feasible triangle p -> 2 <= cut triangle p.
Proof. apply (checker_is_sound _ _ _ accepts_the_example). Qed.
