(* The fields of a leaf of flows, each of which is evaluated as it is read, and of a crowd. *)
From Gpbound Require Import Reader Table Classes Flows Crowd Limits.

Definition read_entry (edge_count : Z) (l : entries) : reader entries :=
  g <- number ;; require (1 <=? g) "a step must be at least 1" ;;
  let k := last_place l + g in
  require (k <=? edge_count) "a step must not pass the last edge" ;;
  f <- number ;; ret (Entry k f l).

(* Nearly all of the file passes through here. Unfolded, it makes far fewer closures. *)
Definition read_entries (edge_count s : Z) : reader entries :=
  Eval cbv beta delta [read_entry bind number require ret] zeta in
  for_each s NoEntry (fun _ l => read_entry edge_count l).

(* Gives the leaf's bound, and the steps spent. *)
Definition read_flows (limited : bool) (I : instance) (r : path) (at_line spent : Z)
    : reader (Z * Z) :=
  let P := stated I in
  h <- count ;; D <- after "scale" at_least_one ;;
  spent <- spend limited spent (fun _ => scale_expense P D) "flows" at_line ;;
  let c := contract I r in
  let edge_count := count_of (edges P) in
  let weight_words := words_in (total (fun a => a) (weights P)) in
  s <- for_each h (arcs_of c D (edges P), 0, spent) (fun _ s =>
    root <- vertex (order I) ;;
    y <- number ;; require (0 <=? y) "the price must not be negative" ;;
    length <- count ;; l <- read_entries edge_count length ;;
    spent <- spend limited (snd s) (fun _ => length * words_in y * weight_words) "flows" at_line ;;
    ret (add_flow (W P) c root y l (fst s), spent)) ;;
  ret (flows_bound c D (fst s), snd s).

Definition read_crowd (I : instance) (r : path) : reader unit :=
  let c := contract I r in
  l <- items (K (stated I) + 1) (fun _ => v <- vertex (order I) ;; ret (get (class_of c) v)) ;;
  require (pairwise_apart r c l) "the classes must be pairwise apart".

(* ---- What they prove ---- *)

Theorem read_flows_bounds limited P n r at_line spent : well_formed P n ->
  yields (read_flows limited (instance_of P n) r at_line spent) (fun _ b =>
    forall p, fits P p -> follows n (entry p) r -> fst b <= cut (edges P) p).
Proof.
  intros WF; unfold read_flows, spend; read.
  apply (yields_invariant (fun s => within_cut P n r z0 (fst s))).
  - now apply no_flows_within.
  - intros _ s S; read.
    change (read_entries ?e ?s) with (for_each s NoEntry (fun _ => read_entry e)).
    apply (yields_invariant (fun _ => True)); intros; unfold read_entry; read; try easy.
    cbn [order instance_of] in *; apply add_flow_within; easy || lia.
  - intros _ s S; read; intros p; apply flows_sound; easy || lia.
Qed.

Theorem read_crowd_excludes P n r : well_formed P n ->
  yields (read_crowd (instance_of P n) r)
    (fun _ _ => forall p, fits P p -> ~ follows n (entry p) r).
Proof.
  intros WF; pose proof (has_group _ _ WF); unfold read_crowd, items; read.
  apply (yields_for (fun i _ l => size l = i)); [easy | intros i _ l _ <-; read; apply size_cons |].
  intros _ l Size; read; intros p; apply (crowd_sound P n r (reverse l)); [easy | | easy].
  rewrite reverse_rev; unfold size in *; rewrite rev_length; cbn [stated instance_of] in Size; lia.
Qed.
