(* The tree, read from left to right. The reader keeps the latest leaf if it is dense, the paths of
   the trees that are still to come, and the least bound of the other leaves. *)
From Gpbound Require Import Reader Classes Leaves Limits ReadLeaf ReadSparse.

Record weakest := { least : Z; its_line : Z }.

Definition weaker (this : weakest) (earlier : option weakest) : option weakest :=
  match earlier with
  | Some w => if least this <? least w then Some this else earlier
  | None => Some this
  end.

(* [earlier] is None for as long as every leaf has been a crowd. *)
Record progress :=
  { latest : option leaf; to_come : list path; earlier : option weakest; steps : Z }.

(* On the way down to a leaf: the last token, the path so far, and the trees to come. *)
Record descent := { seen : token; so_far : path; waiting : list path }.

Definition read_split (n : Z) (d : descent) : reader descent :=
  within "split" (
    i <- vertex n ;; j <- vertex n ;; require (i <? j) "a split i j must have i < j" ;;
    t <- within "leaf" next ;;
    ret (Build_descent t (put_together i j (so_far d)) (put_apart i j (so_far d) :: waiting d))).

Section Tree.
  Context (limited : bool) (format : Z) (dense_objective : bool) (I : instance).

  Definition is_sparse (name : string) (t : token) : bool := (4 <=? format) && is_word name t.
  Definition starts_leaf (t : token) : bool :=
    is_word "leaf" t || is_sparse "flows" t || is_sparse "crowd" t.

  (* Starts a leaf of any kind. Gives its line, and the steps spent. *)
  Definition enter_leaf (name : string) (dense : bool) (r : path) (spent : Z) : reader (Z * Z) :=
    here <- position ;;
    within name (limit_vertices limited dense (order I)) ;;
    spent <- spend limited spent (fun _ => classes_expense I r) name (line here) ;;
    ret (line here, spent).

  Definition read_dense (format : Z) (r : path) (rest : list path) (w : option weakest) (spent : Z)
      : reader progress :=
    e <- enter_leaf "leaf" true r spent ;; L <- read_leaf format I r ;;
    ret (Build_progress (Some L) rest w (snd e)).

  (* From a tree's first token down to its first leaf. *)
  Definition read_branch (d : descent) (w : option weakest) (spent : Z) : reader progress :=
    within "leaf" (
      d <- while (fun d => is_word "split" (seen d)) d (read_split (order I)) ;;
      require (starts_leaf (seen d)) "a leaf or a split must come next" ;;
      if is_word "flows" (seen d) then within "flows" (
        e <- enter_leaf "flows" false (so_far d) spent ;;
        require (negb dense_objective) "the objective must not weigh every pair" ;;
        b <- read_flows limited I (so_far d) (fst e) (snd e) ;;
        ret (Build_progress None (waiting d) (weaker (Build_weakest (fst b) (fst e)) w) (snd b)))
      else if is_word "crowd" (seen d) then within "crowd" (
        e <- enter_leaf "crowd" false (so_far d) spent ;; read_crowd I (so_far d) ;;
        ret (Build_progress None (waiting d) w (snd e)))
      else read_dense 3 (so_far d) (waiting d) w spent).

  (* Works out the latest leaf's bound. Gives the least bound so far, and the steps spent. *)
  Definition evaluate (s : progress) : reader (option weakest * Z) :=
    match latest s with
    | Some L =>
        spent <- spend limited (steps s) (fun _ => expense I L) "leaf" (first_line L) ;;
        ret (weaker (Build_weakest (leaf_bound (stated I) L) (first_line L)) (earlier s), spent)
    | None => ret (earlier s, steps s)
    end.

  (* Takes the tree's first token, or none in formats 1 and 2. A dense leaf at the end stays
     unevaluated, so that a damaged file of one large leaf is refused at once. *)
  Definition read_tree (first : option token) (start : path) (spent : Z) : reader progress :=
    match first with
    | Some t =>
        within "leaf"
          (require (is_word "split" t || starts_leaf t) "a leaf or a split must come next") ;;
        s <- read_branch (Build_descent t start []) None spent ;;
        while (fun s => match to_come s with [] => false | _ => true end) s (fun s =>
          match to_come s with
          | [] => ret s
          | r :: rest => w <- evaluate s ;; t <- within "leaf" next ;;
                         read_branch (Build_descent t r rest) (fst w) (snd w)
          end)
    | None => read_dense (Z.min format 2) start [] None spent
    end.
End Tree.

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
    match latest s with
    | Some L => obeys I L /\ covered (route L :: to_come s) (earlier s)
    | None => covered (to_come s) (earlier s)
    end.

  Lemma start_covers : covered [start] None.
  Proof. intros p [_ F]; now left; left. Qed.

  Lemma weaker_covers r rest w bound at_line : covered (r :: rest) w ->
    (forall p, fits P p -> follows n (entry p) r -> bound <= cut (edges P) p) ->
    covered rest (weaker (Build_weakest bound at_line) w).
  Proof.
    intros C Bound p F; unfold weaker; cbn [least].
    destruct (C p F) as [[Here%(Bound p (proj1 F)) | Later]%Exists_cons | Earlier];
      [right | now left | right]; (destruct w; [destruct (_ <? _) eqn:? |]; cbn [least]; lia).
  Qed.

  Lemma read_dense_covers limited format r rest w spent : covered (r :: rest) w ->
    yields (read_dense limited I format r rest w spent) (fun u s => on_course s /\
      to_come s = rest /\ (format <> 3 -> exists more, u = field "scale" [] ++ more)).
  Proof.
    intros C; unfold read_dense, enter_leaf, limit_vertices, spend; read.
    apply (yields_weaken _ _ _ (read_leaf_obeys _ _ _)); intros u L (O & <- & First); read.
    rewrite !app_nil_r; exact (conj (conj O C) (conj eq_refl First)).
  Qed.

  Lemma read_branch_covers limited format dense t r rest w spent : covered (r :: rest) w ->
    yields (read_branch limited format dense I (Build_descent t r rest) w spent)
      (fun _ => on_course).
  Proof.
    intros C; unfold read_branch; read.
    apply (yields_while (fun d => covered (so_far d :: waiting d) w)); [easy | |].
    - intros d D; unfold read_split; read; intros p [E | ?]%D; [left | now right].
      cbn [so_far waiting order I instance_of] in *; rewrite !Exists_cons in *.
      destruct E as [E |]; [| tauto]. apply (follows_split _ _ _ z z0) in E; tauto || lia.
    - intros _ d D _; unfold enter_leaf, limit_vertices, spend; read.
      destruct (is_word "flows" _); [| destruct (is_word "crowd" _)]; read.
      + apply (yields_weaken _ _ _ (read_flows_bounds _ _ _ _ _ _ WF)); intros _ b B; read.
        exact (weaker_covers _ _ _ _ _ D B).
      + apply (yields_weaken _ _ _ (read_crowd_excludes _ _ _ WF)); intros _ _ Empty; read.
        intros p F; destruct (D p F) as [[[]%(Empty p (proj1 F)) |]%Exists_cons |]; auto.
      + now apply (yields_weaken _ _ _ (read_dense_covers _ _ _ _ _ _ D)).
  Qed.

  Lemma evaluate_covers limited s : on_course s ->
    yields (evaluate limited I s) (fun u w => u = [] /\ covered (to_come s) (fst w)).
  Proof.
    unfold on_course, evaluate, spend; destruct (latest s) as [L |]; intros S; read; [| easy].
    split; [easy |]; apply (weaker_covers (route L)); [easy |]; intros p; now apply leaf_sound.
  Qed.

  Theorem read_tree_covers limited format dense first spent :
    yields (read_tree limited format dense I first start spent) (fun u s =>
      on_course s /\ to_come s = [] /\
      exists name rest, In name first_words /\ read_ahead first ++ u = field name [] ++ rest).
  Proof.
    unfold read_tree; destruct first as [t |]; read.
    - assert (exists name, In name first_words /\ [t] = field name []) as (name & Name & First).
      { unfold starts_leaf, is_sparse in H; rewrite !orb_true_iff, !andb_true_iff in H.
        destruct H as [H | [[H | [_ H]] | [_ H]]]; rewrite (is_word_field _ _ H); eexists;
          (split; [| reflexivity]); cbn; tauto. }
      apply (yields_weaken _ _ _ (read_branch_covers _ _ _ _ _ _ _ _ start_covers)); intros u s S.
      apply (yields_while on_course); [easy | |]; clear s S.
      + intros s S; destruct (to_come s) as [| r rest] eqn:T; read; [easy |].
        apply (yields_weaken _ _ _ (evaluate_covers _ _ S)); intros ? w [_ C]; read.
        apply read_branch_covers; now rewrite <- T.
      + intros u' s S; destruct (to_come s); [intros _ | easy]; do 2 (split; [easy |]).
        eexists name, _; now rewrite <- First.
    - apply (yields_weaken _ _ _ (read_dense_covers _ _ _ _ _ _ start_covers)).
      intros u s (S & Last & First); do 2 (split; [easy |]).
      destruct First as [rest ->]; [lia |]; eexists "scale"%string, _; now split; [left |].
  Qed.
End Covered.
