(* The whole file: the problem, the tree of its reduction, the bounds and the partition. *)
From Gpbound Require Import Reader Classes Objectives Constraints Limits.
From Gpbound Require Import ReadTree ReadProblem ReadPartition Report.

Definition too_weak (h : header) (side : string) (at_line : Z) (w : weakest) : fault :=
  let rule := match goal (posed h) with
              | MinCut => "the value must be at most ceil(B / D)"
              | _ => "the value must follow from ceil(B / D)"
              end%string in
  if format h <? 3 then Build_fault false at_line side rule None
  else Build_fault false at_line side (rule ++ " of the leaf at line") (Some (its_line w)).

Definition read_file (limited : bool) : reader claim :=
  h <- read_problem limited ;;
  let P := posed h in
  let n := vertex_count h in
  spent <- spend limited 0 (fun _ => reduction_expense P n) "objective" (objective_line h) ;;
  let R := reduce P n in
  let I := instance_of (reduced P (new_edges R)) (n + extras P) in
  s <- read_tree limited (format h) (is_dense (goal P)) I (first h) (decisions P n) spent ;;
  let side := (if maximised P then "upper" else "lower")%string in
  L <- after side number ;;
  at_bound <- position ;;
  partition <- after "partition" (read_partition P n R) ;;
  after "end" end_of_file ;;
  w <- evaluate limited I s ;;
  match fst w with
  | Some w => let best := score_at R (least w) in
              insist (if maximised P then best <=? L else L <=? best)
                (fun _ _ => too_weak h side (line at_bound) w)
  | None => ret tt  (* every leaf is a crowd *)
  end ;;
  ret (Build_claim P L partition).

(* ---- The tokens state the claim, and it is true ---- *)

Lemma denominator_positive P n : well_posed P n -> 1 <= denominator P.
Proof.
  intros [_ _ ? _ Suits _ _ _ _]; unfold denominator; destruct (goal P); try easy.
  destruct Suits as (? & S & _); rewrite volume_of_edges in S; nia.
Qed.

Theorem read_file_sound limited :
  yields (read_file limited) (fun u c => is_true_claim c /\ exists format name proof,
    In name first_words /\
    u = (opening format (about c) ++ field name [] ++ proof ++ closing c) ++ [Word []]).
Proof.
  unfold read_file, spend; read.
  apply (yields_weaken _ _ _ (read_problem_spells _)); intros u h [Posed ->]; read.
  set (P := posed h) in *; set (n := vertex_count h) in *.
  pose proof (reduce_in_graph P n (ends_in_range _ _ (graph_formed _ _ Posed))) as Ends.
  pose proof (reduced_formed P n _ Posed Ends) as WF.
  apply (yields_weaken _ _ _ (read_tree_covers _ _ _ WF _ _ _ _ _)).
  intros tree s (S & Last & name & proof & Name & Tree); read.
  apply (yields_weaken _ _ _ (read_partition_spells P n Posed)); intros u partition Stated; read.
  apply (yields_weaken _ _ _ (evaluate_covers _ _ _ WF _ _ S)); intros ? w [-> C]; read.
  apply (yields_weaken _ _ (fun u _ => u = [] /\ forall w', fst w = Some w' ->
           let best := score_at (reduce P n) (least w') in
           if maximised P then best <= z else z <= best)).
  { destruct (fst w); read; (split; [easy |]); intros ? [= <-]; destruct (maximised P); lia. }
  intros ? _ [-> Follows]; read.
  unfold is_true_claim, closing; cbn [about limit found]; split; [split; [| split] |].
  - now apply (denominator_positive P n).
  - intros p F; rewrite Last in C; destruct (C (extended P p)) as [[]%Exists_nil | Least].
    { split; [now apply (extended_fits P n) | now apply extended_follows]. }
    destruct (fst w); [specialize (Follows _ eq_refl) | easy].
    cbn [reduced edges] in Least; rewrite (extended_cut P n) in Least by easy.
    rewrite (reduce_score P n) by apply Posed; pose proof (reduce_slope P n) as Slope.
    unfold score_at in *; clear - Follows Least Slope; destruct (maximised P); nia.
  - now intros p C' ->.
  - exists (format h), name, proof; split; [easy |].
    rewrite <- !app_assoc; f_equal; cbn [app]; rewrite app_assoc, Tree, <- app_assoc; do 2 f_equal.
    destruct partition as [[p C'] |]; [destruct Stated as [-> _] | now subst u].
    cbn; now rewrite <- !app_assoc.
Qed.
