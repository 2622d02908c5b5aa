(* The tree, read from left to right. The reader keeps the latest leaf, the paths of the trees that
   are still to come, and the least bound of the earlier leaves. *)
From Gpbound Require Import Reader Classes Leaves Limits ReadLeaf.

Record weakest := { least : Z; its_line : Z }.

Record progress := { latest : leaf; to_come : list path; earlier : option weakest; steps : Z }.

(* On the way down to a leaf: the last token, the path so far, and the trees to come. *)
Record descent := { seen : token; so_far : path; waiting : list path }.

Definition read_split (n : Z) (d : descent) : reader descent :=
  within "split" (
    i <- vertex n ;; j <- vertex n ;; require (i <? j) "a split i j must have i < j" ;;
    t <- within "leaf" next ;;
    ret (Build_descent t (put_together i j (so_far d)) (put_apart i j (so_far d) :: waiting d))).

Definition read_branch (I : instance) (r : path) (rest : list path) (w : option weakest) (spent : Z)
    : reader progress :=
  within "leaf" (
    t <- next ;;
    d <- while (fun d => is_word "split" (seen d)) (Build_descent t r rest)
           (read_split (order I)) ;;
    require (is_word "leaf" (seen d)) "a leaf or a split must come next" ;;
    L <- read_leaf 3 I (so_far d) ;;
    ret (Build_progress L (waiting d) w spent)).

(* Works out the latest leaf's bound. Gives the least bound so far, and the steps spent. *)
Definition evaluate (limited : bool) (I : instance) (s : progress) : reader (weakest * Z) :=
  let L := latest s in
  let spent := if limited then steps s + expense I L else 0 in
  here <- position ;;
  insist (spent <=? most_steps (bytes here)) (fun _ _ =>
    Build_fault true (first_line L) "leaf"
      "more arithmetic than the limit for a file of this size" None) ;;
  let this := Build_weakest (leaf_bound (stated I) L) (first_line L) in
  ret (match earlier s with Some w => if least this <? least w then this else w | None => this end,
       spent).

(* Leaves the last leaf unevaluated, so that a damaged file of one large leaf is refused at once. *)
Definition read_tree (limited : bool) (format : Z) (I : instance) : reader progress :=
  if format =? 3 then
    s <- read_branch I (root (order I)) [] None 0 ;;
    while (fun s => match to_come s with [] => false | _ => true end) s (fun s =>
      match to_come s with
      | [] => ret s
      | r :: rest => w <- evaluate limited I s ;; read_branch I r rest (Some (fst w)) (snd w)
      end)
  else L <- read_leaf format I (root (order I)) ;; ret (Build_progress L [] None 0).

Section Covered.
  Context (P : problem) (n : Z).
  Hypothesis WF : well_formed P n.
  Let I := instance_of P n.

  (* Every feasible partition follows one of the paths, or cuts at least the bound. *)
  Definition covered (paths : list path) (w : option weakest) : Prop :=
    forall p, feasible P p ->
    Exists (follows n (entry p)) paths \/
    match w with Some w => least w <= cut P p | None => False end.

  Definition on_course (s : progress) : Prop :=
    obeys I (latest s) /\ covered (route (latest s) :: to_come s) (earlier s).

  Lemma root_covers : covered [root n] None.
  Proof. intros p _; left; left; apply follows_root. Qed.

  Lemma read_branch_covers r rest w spent : covered (r :: rest) w ->
    yields (read_branch I r rest w spent) (fun _ => on_course).
  Proof.
    intros C; unfold read_branch; read.
    apply (yields_while (fun d => covered (so_far d :: waiting d) w)); [easy | |].
    - intros d D; unfold read_split; read; intros p [E | ?]%D; [left | now right].
      cbn [so_far waiting order I instance_of] in *; rewrite !Exists_cons in *.
      destruct E as [E |]; [| tauto]. apply (follows_split _ _ _ z z0) in E; tauto || lia.
    - intros _ d D _; read; apply (yields_weaken _ _ _ (read_leaf_obeys _ _ _)).
      intros _ L [O R]; read; split; cbn; now rewrite ?R.
  Qed.

  Lemma evaluate_covers limited s : on_course s ->
    yields (evaluate limited I s) (fun u w => u = [] /\ covered (to_come s) (Some (fst w))).
  Proof.
    intros [O C]; unfold evaluate; read; split; [easy |]; intros p F;
      cbn [fst least stated I instance_of].
    destruct (C p F) as [[Here | Later]%Exists_cons | Earlier]; [right | now left | right].
    - pose proof (leaf_sound P n _ p WF O F Here).
      destruct (earlier s); [destruct (_ <? _) eqn:? |]; cbn [least]; lia.
    - destruct (earlier s); [destruct (_ <? _) eqn:? |]; cbn [least]; lia.
  Qed.

  Theorem read_tree_covers limited format :
    yields (read_tree limited format I) (fun _ s => on_course s /\ to_come s = []).
  Proof.
    unfold read_tree; destruct (format =? 3); read.
    - apply (yields_weaken _ _ _ (read_branch_covers _ _ _ _ root_covers)); intros _ s S.
      apply (yields_while on_course); [easy | | now intros _ s'; destruct (to_come s')].
      clear s S; intros s S; destruct (to_come s) as [| r rest] eqn:T; read; [easy |].
      apply (yields_weaken _ _ _ (evaluate_covers _ _ S)); intros u w [_ C].
      apply read_branch_covers; now rewrite <- T.
    - apply (yields_weaken _ _ _ (read_leaf_obeys _ _ _)); intros _ L [O R]; read.
      split; [split | easy]; cbn; [easy | rewrite R; apply root_covers].
  Qed.
End Covered.
