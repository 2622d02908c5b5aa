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

(* From a tree's first token down to its first leaf. *)
Definition read_branch (I : instance) (d : descent) (w : option weakest) (spent : Z)
    : reader progress :=
  within "leaf" (
    d <- while (fun d => is_word "split" (seen d)) d (read_split (order I)) ;;
    require (is_word "leaf" (seen d)) "a leaf or a split must come next" ;;
    L <- read_leaf 3 I (so_far d) ;;
    ret (Build_progress L (waiting d) w spent)).

(* Stops unless the steps are within the limit. They are for the field at that line. *)
Definition afford (spent : Z) (name : string) (its_line : Z) : reader unit :=
  here <- position ;;
  insist (spent <=? most_steps (bytes here)) (fun _ _ =>
    Build_fault true its_line name "more arithmetic than the limit for a file of this size" None).

(* Works out the latest leaf's bound. Gives the least bound so far, and the steps spent. *)
Definition evaluate (limited : bool) (I : instance) (s : progress) : reader (weakest * Z) :=
  let L := latest s in
  let spent := if limited then steps s + expense I L else 0 in
  afford spent "leaf" (first_line L) ;;
  let this := Build_weakest (leaf_bound (stated I) L) (first_line L) in
  ret (match earlier s with Some w => if least this <? least w then this else w | None => this end,
       spent).

(* Takes the tree's first token, or none in formats 1 and 2. Leaves the last leaf unevaluated, so
   that a damaged file of one large leaf is refused at once. *)
Definition read_tree (limited : bool) (format : Z) (first : option token) (I : instance)
    (start : path) (spent : Z) : reader progress :=
  match first with
  | Some t =>
      within "leaf"
        (require (is_word "split" t || is_word "leaf" t) "a leaf or a split must come next") ;;
      s <- read_branch I (Build_descent t start []) None spent ;;
      while (fun s => match to_come s with [] => false | _ => true end) s (fun s =>
        match to_come s with
        | [] => ret s
        | r :: rest => w <- evaluate limited I s ;; t <- within "leaf" next ;;
                       read_branch I (Build_descent t r rest) (Some (fst w)) (snd w)
        end)
  | None => L <- read_leaf (Z.min format 2) I start ;; ret (Build_progress L [] None spent)
  end.

Definition read_ahead (first : option token) : list token :=
  match first with Some t => [t] | None => [] end.

Section Covered.
  Context (P : graph) (n : Z) (start : path).
  Hypothesis WF : well_formed P n.
  Let I := instance_of P n.

  (* Every partition below the start follows one of the paths, or cuts at least the bound. *)
  Definition covered (paths : list path) (w : option weakest) : Prop :=
    forall p, fits P p /\ follows n (entry p) start ->
    Exists (follows n (entry p)) paths \/
    match w with Some w => least w <= cut (edges P) p | None => False end.

  Definition on_course (s : progress) : Prop :=
    obeys I (latest s) /\ covered (route (latest s) :: to_come s) (earlier s).

  Lemma start_covers : covered [start] None.
  Proof. intros p [_ F]; now left; left. Qed.

  Lemma read_branch_covers t r rest w spent : covered (r :: rest) w ->
    yields (read_branch I (Build_descent t r rest) w spent) (fun _ => on_course).
  Proof.
    intros C; unfold read_branch; read.
    apply (yields_while (fun d => covered (so_far d :: waiting d) w)); [easy | |].
    - intros d D; unfold read_split; read; intros p [E | ?]%D; [left | now right].
      cbn [so_far waiting order I instance_of] in *; rewrite !Exists_cons in *.
      destruct E as [E |]; [| tauto]. apply (follows_split _ _ _ z z0) in E; tauto || lia.
    - intros _ d D _; read; apply (yields_weaken _ _ _ (read_leaf_obeys _ _ _)).
      intros _ L (O & R & _); read; split; cbn; now rewrite ?R.
  Qed.

  Lemma evaluate_covers limited s : on_course s ->
    yields (evaluate limited I s) (fun u w => u = [] /\ covered (to_come s) (Some (fst w))).
  Proof.
    intros [O C]; unfold evaluate, afford; read; split; [easy |]; intros p F;
      cbn [fst least stated I instance_of].
    destruct (C p F) as [[Here | Later]%Exists_cons | Earlier]; [right | now left | right].
    - pose proof (leaf_sound P n _ p WF O (proj1 F) Here).
      destruct (earlier s); [destruct (_ <? _) eqn:? |]; cbn [least]; lia.
    - destruct (earlier s); [destruct (_ <? _) eqn:? |]; cbn [least]; lia.
  Qed.

  Theorem read_tree_covers limited format first spent :
    yields (read_tree limited format first I start spent) (fun u s =>
      on_course s /\ to_come s = [] /\
      exists name rest, In name first_words /\ read_ahead first ++ u = field name [] ++ rest).
  Proof.
    unfold read_tree; destruct first as [t |]; read.
    - assert (exists name, In name first_words /\ [t] = field name []) as (name & Name & First).
      { apply orb_prop in H as [->%is_word_field | ->%is_word_field]; eexists;
          (split; [| reflexivity]); cbn; auto. }
      apply (yields_weaken _ _ _ (read_branch_covers _ _ _ _ _ start_covers)); intros u s S.
      apply (yields_while on_course); [easy | |]; clear s S.
      + intros s S; destruct (to_come s) as [| r rest] eqn:T; read; [easy |].
        apply (yields_weaken _ _ _ (evaluate_covers _ _ S)); intros ? w [_ C]; read.
        apply read_branch_covers; now rewrite <- T.
      + intros u' s S; destruct (to_come s); [intros _ | easy]; do 2 (split; [easy |]).
        eexists name, _; now rewrite <- First.
    - apply (yields_weaken _ _ _ (read_leaf_obeys _ _ _)); intros u L (O & R & First); read.
      split; [split; [easy | cbn; rewrite R; apply start_covers] |]; split; [easy |].
      destruct First as [rest ->]; [lia |]; eexists "scale"%string, _; now split; [left |].
  Qed.
End Covered.
