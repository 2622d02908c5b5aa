(* The problem that a file states: its graph, and the objective and constraints of format 4. *)
From Gpbound Require Import Reader Table Classes Objectives Constraints Limits ReadTree.

Definition read_weights (limited : bool) (format n : Z) : reader (list Z) :=
  let dense := format <? 4 in
  items n (fun v =>
    a <- number ;; require (0 <=? a) "a vertex weight must not be negative" ;;
    limit_vertices limited dense v ;; ret a).

Definition comes_last (i j : Z) (e : list edge) : bool :=
  match e with [] => true | (u, v, _) :: _ => (u <? i) || (u =? i) && (v <? j) end.

(* No pair can come twice while they ascend. So the matrix of those seen, which is far larger than
   the list, is made only if they stop doing that. *)
Definition pairs_seen (n i j : Z) (e : list edge) (seen : option (table (table bool)))
    : option (table (table bool)) :=
  match seen with
  | Some _ => seen
  | None => if comes_last i j e then None
            else Some (fold_left (fun t '(u, v, _) => mark u v t) e (blank_matrix false n))
  end.

Definition read_edges (n m : Z) : reader (list edge) :=
  s <- for_each m ([], None) (fun _ s =>
    i <- vertex n ;; j <- vertex n ;; require (i <? j) "an edge i j must have i < j" ;;
    w <- number ;;
    let seen := pairs_seen n i j (fst s) (snd s) in
    require match seen with Some t => negb (get (get t i) j) | None => true end
      "a pair of vertices must appear at most once" ;;
    ret ((i, j, w) :: fst s, option_map (mark i j) seen)) ;;
  ret (reverse (fst s)).

Definition read_pairs (item : reader (Z * Z)) : reader (list (Z * Z)) :=
  s <- count ;; items s (fun _ => item).

Definition read_modularity (G : graph) (n : Z) : reader objective :=
  p <- after "resolution"
         (p <- number ;; require (0 <=? p) "the numerator must not be negative" ;; ret p) ;;
  q <- within "resolution" at_least_one ;;
  after "loops" (
    loops <- read_pairs (i <- vertex n ;; w <- number ;; ret (i, w)) ;;
    require (1 <=? volume_of G loops) "the edges and loops must have a positive total weight" ;;
    ret (Modularity p q loops)).

Definition read_objective (limited : bool) (G : graph) (n U : Z) : reader objective :=
  t <- next ;;
  if is_word "max-cut" t then ret MaxCut
  else if is_word "clique-partition" t then ret CliquePartition
  else if is_word "cluster-editing" t then
    limit_vertices limited true n ;;
    require ((U =? 1) && forallb (fun x => snd x =? 1) (edges G))
      "the unit and every edge's weight must be 1" ;;
    ret ClusterEditing
  else require (is_word "modularity" t) "the name must be one that the format lists" ;;
       limit_vertices limited true n ;; read_modularity G n.

Definition read_capacities (limited : bool) (G : graph) (n : Z) : reader (list Z) :=
  items (K G) (fun k =>
    c <- number ;; require (0 <=? c) "a capacity must not be negative" ;;
    require (c <=? W G) "a capacity must be at most W" ;;
    limit_vertices limited false (n + k) ;; ret c).

Definition read_fixed (G : graph) (n : Z) : reader (Z * Z) :=
  v <- vertex n ;; k <- group_number (K G) ;; ret (v, k).

Definition read_pair (n : Z) : reader (Z * Z) :=
  i <- vertex n ;; j <- vertex n ;; require (i <? j) "a pair i j must have i < j" ;; ret (i, j).

(* Reads the field if t is its name, and gives the token after it. Only the tree can follow the
   optional fields, so a fault in that token is the tree's. *)
Definition optional {A} (name : string) (t : token) (r : reader A) : reader (option A * token) :=
  if is_word name t then a <- within name r ;; t <- within "leaf" next ;; ret (Some a, t)
  else ret (None, t).

Definition or_min_cut (o : option objective) : objective :=
  match o with Some o => o | None => MinCut end.

Definition read_optional_fields (limited : bool) (G : graph) (n U : Z) (t : token)
    : reader (problem * token) :=
  o <- optional "objective" t (read_objective limited G n U) ;;
  c <- optional "capacities" (snd o) (read_capacities limited G n) ;;
  f <- optional "fixed" (snd c) (read_pairs (read_fixed G n)) ;;
  t <- optional "together" (snd f) (read_pairs (read_pair n)) ;;
  a <- optional "apart" (snd t) (read_pairs (read_pair n)) ;;
  ret (Build_problem G U (or_min_cut (fst o)) (fst c) (fst f) (fst t) (fst a), snd a).

Record header := {
  format : Z; posed : problem; vertex_count : Z;
  first : option token;  (* of the tree, from format 3 on *)
  objective_line : Z }.

Definition read_problem (limited : bool) : reader header :=
  v <- after "gpbound-certificate" (v <- count ;;
         require ((1 <=? v) && (v <=? 4)) "the format must be 1, 2, 3 or 4" ;; ret v) ;;
  n <- after "vertices"
         (n <- count ;; require (1 <=? n) "there must be at least one vertex" ;; ret n) ;;
  K <- after "groups" at_least_one ;;
  W <- after "capacity" number ;;
  a <- after "weights" (read_weights limited v n) ;;
  U <- after "unit" at_least_one ;;
  e <- after "edges" (m <- count ;; read_edges n m) ;;
  let G := Build_graph K W a e in
  let plain := Build_problem G U MinCut None None None None in
  if v <? 3 then ret (Build_header v plain n None 0) else
  t <- within "leaf" next ;;
  here <- position ;;
  s <- (if v =? 3 then ret (plain, t) else read_optional_fields limited G n U t) ;;
  ret (Build_header v (fst s) n (Some (snd s)) (line here)).

(* ---- The tokens spell the problem, and it obeys the rules ---- *)

Definition remembers (e : list edge) (seen : option (table (table bool))) : Prop :=
  forall i j, In (i, j) (map fst e) ->
  match seen with Some t => get (get t i) j = true | None => comes_last i j e = false end.

Lemma pairs_seen_remembers n i j e seen : remembers e seen ->
  remembers e (pairs_seen n i j e seen) /\
  (pairs_seen n i j e seen = None -> comes_last i j e = true).
Proof.
  unfold pairs_seen; destruct seen; [| destruct (comes_last i j e)]; try easy.
  split; [clear | easy]; intros u v; induction e as [| [[x y] w] e IH] using rev_ind; [easy |].
  rewrite map_app, in_app_iff, fold_left_app; cbn [fold_left]; rewrite get_mark.
  intros [->%IH | [[= -> ->] | []]]; lia.
Qed.

Lemma read_edges_spells n m : 0 <= m ->
  yields (read_edges n m) (fun u e =>
    u = map Number (flat_map (fun '(i, j, w) => [i; j; w]) e) /\ size e = m /\
    in_graph n e /\ simple e).
Proof.
  intros M; unfold read_edges; read.
  apply (yields_for (fun k u s => let e := rev (fst s) in
    u = map Number (flat_map (fun '(i, j, w) => [i; j; w]) e) /\ size e = k /\
    in_graph n (fst s) /\ simple (fst s) /\ remembers (fst s) (snd s))).
  - cbn; repeat split; easy || constructor.
  - intros k u [e seen] _ (-> & <- & E & [Once Ordered] & Old); read; cbn [fst snd rev map] in *.
    destruct (pairs_seen_remembers n z z0 _ _ Old) as [Marked Last]; clear Old.
    rewrite flat_map_app, map_app, size_snoc; repeat split; try (constructor; [| easy]).
    + lia.
    + intros Listed%Marked; destruct (pairs_seen _ _ _ _ _); [| specialize (Last eq_refl)]; lia.
    + lia.
    + intros i j; destruct (pairs_seen _ _ _ _ _); cbn [option_map map fst];
        [rewrite get_mark | specialize (Last eq_refl); destruct e as [| [[? ?] ?] ?]];
        intros [[= -> ->] | Listed%Marked]; cbn [comes_last] in *; lia.
  - intros u s (-> & ? & ? & [Once ?] & _); read; rewrite app_nil_r, reverse_rev.
    repeat split; try (now apply Forall_rev); [lia | rewrite map_rev; now apply NoDup_rev].
Qed.

Lemma read_pairs_spells (R : Z * Z -> Prop) item :
  yields item (fun u x => u = [Number (fst x); Number (snd x)] /\ R x) ->
  yields (read_pairs item) (fun u l => u = map Number (pair_list l) /\ Forall R l).
Proof.
  intros Item; unfold read_pairs; read.
  apply (yields_items (fun x => [Number (fst x); Number (snd x)]) R); [easy |].
  intros l Size L; split; [| easy]; cbn; f_equal; [f_equal; lia |]; clear.
  induction l as [| [x y] l]; cbn; congruence.
Qed.

Lemma read_objective_spells limited G n U : yields (read_objective limited G n U) (fun u o =>
  field "objective" [] ++ u = objective_text o /\ suits G n o).
Proof.
  unfold read_objective, read_modularity, limit_vertices; read.
  repeat (destruct (is_word _ t) eqn:T; [rewrite (is_word_field _ _ T) | clear T]; read); try easy.
  - split; [easy |]; apply andb_prop in H0 as [_ Ones]; rewrite forallb_forall in Ones.
    apply Forall_forall; intros x I%Ones; lia.
  - eapply yields_weaken; [apply (read_pairs_spells (fun x => 1 <= fst x <= n)) |].
    + read; split; [easy | cbn; lia].
    + intros u l [-> L]; read; split; [now rewrite !app_nil_r |].
      cbn [suits]; repeat split; easy || lia.
Qed.

Lemma optional_spells {A} (show : option A -> list token) (R : option A -> Prop) name t r :
  show None = [] -> R None ->
  yields r (fun u a => field name [] ++ u = show (Some a) /\ R (Some a)) ->
  yields (optional name t r) (fun u s =>
    R (fst s) /\ forall rest, t :: u ++ rest = show (fst s) ++ snd s :: rest).
Proof.
  intros Absent ? Y; unfold optional; destruct (is_word name t) eqn:T; read.
  - apply (yields_weaken _ _ _ Y); intros u a [E ?]; read; split; [easy |]; intros rest.
    cbn [fst snd]; now rewrite <- E, <- (is_word_field _ _ T), <- !app_assoc.
  - cbn [fst snd]; now rewrite Absent.
Qed.

Lemma optional_pairs_spell (R : Z * Z -> Prop) name t item :
  yields item (fun u x => u = [Number (fst x); Number (snd x)] /\ R x) ->
  yields (optional name t (read_pairs item)) (fun u s =>
    Forall R (items_of (fst s)) /\
    forall rest, t :: u ++ rest = given name (option_map pair_list (fst s)) ++ snd s :: rest).
Proof.
  intros Item%read_pairs_spells.
  apply (optional_spells (fun o => given name (option_map pair_list o))
           (fun o => Forall R (items_of o))); [easy | constructor |].
  apply (yields_weaken _ _ _ Item); now intros u l [-> ?].
Qed.

Lemma read_optional_fields_spell limited G n U t :
  well_posed (Build_problem G U MinCut None None None None) n ->
  yields (read_optional_fields limited G n U t) (fun u s => well_posed (fst s) n /\
    forall v, graph_text v G U ++ t :: u = opening v (fst s) ++ [snd s]).
Proof.
  intros [WF ? ? ? _ _ _ _ _]; unfold read_optional_fields; read.
  eapply yields_weaken.
  { apply (optional_spells (fun o => objective_text (or_min_cut o))
             (fun o => suits G n (or_min_cut o))), read_objective_spells; easy. }
  intros ? o [? O]; read; eapply yields_weaken.
  { apply (optional_spells (given "capacities") (fun o => forall l, o = Some l ->
             size l = K G /\ Forall (fun c => 0 <= c <= W G) l)); [easy .. |].
    apply (yields_items (fun c => [Number c]) (fun c => 0 <= c <= W G)).
    - intros; unfold limit_vertices; read; split; easy || lia.
    - intros l Size L; split; [now rewrite flat_map_one |]; intros ? [= <-].
      apply has_group in WF; cbn in WF; split; easy || lia. }
  intros ? c [? C]; read; eapply yields_weaken.
  { apply (optional_pairs_spell (fun x => 1 <= fst x <= n)); unfold read_fixed; read.
    split; [easy | cbn; lia]. }
  intros ? f [? F]; read.
  assert (Pair : yields (read_pair n)
                   (fun u x => u = [Number (fst x); Number (snd x)] /\ both_in n x))
    by (unfold read_pair, both_in; read; split; [easy | cbn; lia]).
  apply (yields_weaken _ _ _ (optional_pairs_spell _ _ _ _ Pair)); intros ? s [? S]; read.
  apply (yields_weaken _ _ _ (optional_pairs_spell _ _ _ _ Pair)); intros ? a [? A]; read.
  split; [now split |]; intros v; unfold opening; now rewrite O, C, F, S, A, <- !app_assoc.
Qed.

Theorem read_problem_spells limited : yields (read_problem limited) (fun u h =>
  well_posed (posed h) (vertex_count h) /\
  u = opening (format h) (posed h) ++ read_ahead (first h)).
Proof.
  unfold read_problem; read.
  apply (yields_items (fun a => [Number a]) (fun a => 0 <= a));
    [intros; unfold limit_vertices; read; split; easy || lia |].
  intros a Size A; read.
  eapply yields_weaken; [apply read_edges_spells; lia |]; intros u e (-> & <- & E & Simple); read.
  assert (N : size a = z0) by lia; rewrite flat_map_one.
  set (G := Build_graph _ _ _ _); set (plain := Build_problem _ _ _ _ _ _ _).
  assert (Plain : well_posed plain z0) by (repeat split; cbn; easy || lia || apply Simple).
  apply (yields_weaken _ _ (fun u h => well_posed (posed h) (vertex_count h) /\
           graph_text z G (U plain) ++ u = opening (format h) (posed h) ++ read_ahead (first h))).
  2: { intros u h [? <-]; split; [easy |]; unfold graph_text, field; cbn -[list_byte_of_string].
       now rewrite N, <- !app_assoc. }
  destruct (z <? 3); read; [split; [easy |]; unfold opening; now rewrite <- app_assoc |].
  destruct (z =? 3); read; [split; [easy |]; unfold opening; now rewrite <- app_assoc |].
  apply (yields_weaken _ _ _ (read_optional_fields_spell _ _ _ _ _ Plain)); intros u s [? S]; read.
  split; [easy |]; rewrite app_nil_r; apply S.
Qed.
