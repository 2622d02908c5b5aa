(* The bound that a leaf of flows proves, as doc/certificate.md defines it. A flow visits only its
   own edges and their ends. The proof does not ask that its numbers land on the edges that the file
   names, or that its classes come out in order: only the strength of the bound depends on that. *)
From Gpbound Require Import Sums Table Groups Classes.

(* ---- The edges, in a balanced tree ---- *)

(* The edge at place k joins the classes P and Q, which weigh a and b, and [spare] is its left_e.
   All that is in the node itself, as most of the time goes into fetching nodes from memory. *)
Inductive arcs := NoArc | Arc (earlier : arcs) (k P a Q b spare : Z) (later : arcs).

Definition attach (t later : arcs) : arcs :=
  match t with Arc earlier k P a Q b spare _ => Arc earlier k P a Q b spare later | _ => later end.

(* A stack has nodes that lack their later branch, each with the height of its earlier one. This
   completes those that t, of the given height, balances. *)
Fixpoint carry (t : arcs) (height : Z) (stack : list (arcs * Z)) : arcs * Z * list (arcs * Z) :=
  match stack with
  | (node, height') :: rest =>
      if height' =? height then carry (attach node t) (height + 1) rest else (t, height, stack)
  | [] => (t, height, stack)
  end.

Definition push (c : contraction) (D : Z) (stack : list (arcs * Z)) (edge : Z * Z * Z)
    : list (arcs * Z) :=
  let '(i, j, w) := edge in
  let k := match stack with (Arc _ k _ _ _ _ _ _, _) :: _ => k + 1 | _ => 1 end in
  let P := get (class_of c) i in
  let Q := get (class_of c) j in
  let '(t, height, rest) := carry NoArc 0 stack in
  (Arc t k P (get (class_weight c) P) Q (get (class_weight c) Q) (D * w) NoArc, height) :: rest.

Definition arcs_of (c : contraction) (D : Z) (edges : list (Z * Z * Z)) : arcs :=
  fold_left (fun t x => attach (fst x) t) (fold_left (push c D) edges []) NoArc.

(* ---- A flow's yield ---- *)

(* Each place with its f, from the last to the first. *)
Inductive entries := NoEntry | Entry (k f : Z) (rest : entries).

Definition last_place (l : entries) : Z := match l with Entry k _ _ => k | NoEntry => 0 end.

(* A class P, with a_P and d_P. *)
Record inflow := { sink : Z; sink_weight : Z; net : Z }.

(* Of two lists in ascending order of their classes. [done] is the start of the result, reversed.
   A run from the second list costs less than one from the first. *)
Fixpoint merge (l l' done : list inflow) : list inflow :=
  match l with
  | [] => rev_append done l'
  | x :: rest =>
      (fix against l' done :=
         match l' with
         | [] => rev_append done l
         | x' :: rest' =>
             match sink x ?= sink x' with
             | Lt => merge rest l' (x :: done)
             | Eq => let both := Build_inflow (sink x) (sink_weight x) (net x + net x') in
                     merge rest rest' (both :: done)
             | Gt => against rest' (x' :: done)
             end
         end) l' done
  end.

Definition add_inflow (P a d : Z) (l : list inflow) : list inflow :=
  merge [Build_inflow P a d] l [].

(* The places of t are those after [above]. The entries that are not in t are given back. *)
Fixpoint inflows (t : arcs) (above : Z) (l : entries) : list inflow * entries :=
  match t with
  | NoArc => ([], l)
  | Arc earlier k P a Q b _ later =>
      if last_place l <=? above then ([], l) else
      let (d, l) := inflows later k l in
      let (d, l) := match l with
                    | Entry k' f rest =>
                        if k' =? k then (add_inflow P a (- f) (add_inflow Q b f d), rest)
                        else (d, l)
                    | NoEntry => (d, l)
                    end in
      let (d', l) := inflows earlier above l in (merge d d' [], l)
  end.

(* Adds the two sums of R. A class that was not after the [last] one would have no room. *)
Fixpoint credit (Q y : Z) (away : table bool) (last sum : Z) (l : list inflow) : Z :=
  match l with
  | [] => sum
  | Build_inflow P a d :: rest =>
      if P =? Q then credit Q y away last sum rest
      else if get away P then credit Q y away last (sum + d) rest
      else if last <? P then credit Q y away P (sum + Z.min d (y * a)) rest
      else credit Q y away last (sum + Z.min d 0) rest
  end.

Definition yield (W : Z) (c : contraction) (Q y : Z) (d : list inflow) : Z :=
  credit Q y (get (separated c) Q) 0 0 d - y * (W - get (class_weight c) Q).

(* ---- The leaf. Its state is the edges, and the sum of R so far. ---- *)

(* Takes the same way through the tree as [inflows]. *)
Fixpoint charge (R : Z) (t : arcs) (above : Z) (l : entries) : arcs * entries :=
  match t with
  | NoArc => (t, l)
  | Arc earlier k P a Q b spare later =>
      if last_place l <=? above then (t, l) else
      let (later, l) := charge R later k l in
      let (spare, l) := match l with
                        | Entry k' f rest =>
                            if k' =? k then (spare - Z.min (Z.abs f) R, rest) else (spare, l)
                        | NoEntry => (spare, l)
                        end in
      let (earlier, l) := charge R earlier above l in (Arc earlier k P a Q b spare later, l)
  end.

Definition add_flow (W : Z) (c : contraction) (root y : Z) (l : entries) (s : arcs * Z)
    : arcs * Z :=
  let R := yield W c (get (class_of c) root) y (fst (inflows (fst s) 0 l)) in
  if 0 <? R then (fst (charge R (fst s) 0 l), snd s + R) else s.

Fixpoint leftover (c : contraction) (t : arcs) : Z :=
  match t with
  | NoArc => 0
  | Arc earlier _ P _ Q _ spare later =>
      leftover c earlier + leftover c later +
      if P =? Q then 0 else if get (get (separated c) Q) P then spare else Z.min 0 spare
  end.

Definition flows_bound (c : contraction) (D : Z) (s : arcs * Z) : Z :=
  - (- (snd s + leftover c (fst s)) / D).

(* ---- The proof, for one grouping h of the classes ---- *)

Section Grouping.
  Context (K W : Z) (c : contraction) (h : Z -> Z).
  Let a := get (class_weight c).
  Let m := classes c.
  Hypothesis Grouping : grouping K W m a h.
  Hypothesis Apart : forall P Q, get (get (separated c) Q) P = true -> h P <> h Q.

  Definition weighs (P weight : Z) : Prop := 1 <= P <= m /\ weight = a P.

  Fixpoint linked (t : arcs) : Prop :=
    match t with
    | NoArc => True
    | Arc s _ P a Q b _ u => linked s /\ linked u /\ weighs P a /\ weighs Q b
    end.

  (* The sum of left_e over the cut edges. *)
  Fixpoint worth (t : arcs) : Z :=
    match t with
    | NoArc => 0
    | Arc s _ P _ Q _ spare u => worth s + worth u + if h P =? h Q then 0 else spare
    end.

  Lemma leftover_le t : leftover c t <= worth t.
  Proof.
    induction t as [| s ? k P ? Q ? spare u ?]; cbn; [easy |]; specialize (Apart P Q).
    destruct (Z.eqb_spec P Q) as [-> |]; [rewrite Z.eqb_refl; lia |].
    destruct (get _ _), (Z.eqb_spec (h P) (h Q)); try lia; now destruct Apart.
  Qed.

  Definition completed (stack : list (arcs * Z)) : arcs -> arcs :=
    fold_left (fun t x => attach (fst x) t) stack.

  Lemma carry_completes stack : forall t height,
    let '(t', _, rest) := carry t height stack in completed rest t' = completed stack t.
  Proof.
    induction stack as [| [node ?] rest IH]; intros; cbn [carry]; [easy |].
    destruct (_ =? _); [apply IH | easy].
  Qed.

  Lemma completed_grows stack more : forall t t',
    (linked t -> linked t') -> worth t' = worth t + more ->
    (linked (completed stack t) -> linked (completed stack t')) /\
    worth (completed stack t') = worth (completed stack t) + more.
  Proof.
    induction stack as [| [[|] ?] rest IH]; intros; [easy | now apply IH |].
    apply IH; cbn; [tauto | lia].
  Qed.

  Lemma arcs_of_cut n p D edges : agrees K n (entry p) h m (class_of c) ->
    Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n) edges ->
    linked (arcs_of c D edges) /\ worth (arcs_of c D edges) = D * cut edges p.
  Proof.
    intros (_ & _ & A).
    change (arcs_of c D edges) with (completed (fold_left (push c D) edges []) NoArc).
    induction edges as [| [[i j] w] l IH] using rev_ind; [split; cbn; easy || lia |].
    intros [[L Worth]%IH [[? I]%A [? J]%A]%Forall_inv]%Forall_app; clear IH.
    rewrite fold_left_app; cbn [fold_left push]; set (stack := fold_left _ l []) in *.
    pose proof (carry_completes stack NoArc 0) as E; destruct (carry _ _ _) as [[t height] rest].
    set (node := Arc _ _ _ _ _ _ _ _); rewrite <- E in *.
    change (completed (_ :: rest) NoArc) with (completed rest node).
    destruct (completed_grows rest (D * cut [(i, j, w)] p) t node) as [Linked ->].
    - now cbn.
    - cbn; rewrite I, J; destruct (_ =? _); lia.
    - split; [auto |]; unfold cut in *; rewrite sum_app; lia.
  Qed.

  Section Flow.
    Context (Q y : Z).
    Hypotheses (Root : 1 <= Q <= m) (Price : 0 <= y).

    (* What the classes outside Q's group receive. *)
    Definition abroad (P d : Z) : Z := if h P =? h Q then 0 else d.
    Definition honest (x : inflow) : Prop := weighs (sink x) (sink_weight x).
    Definition received : list inflow -> Z := sum (fun x => abroad (sink x) (net x)).

    Lemma rev_append_keeps l : forall l', Forall honest l -> Forall honest l' ->
      Forall honest (rev_append l l') /\ received (rev_append l l') = received l + received l'.
    Proof.
      induction l as [| x l IH]; [easy |]; intros l' [? L]%Forall_cons_iff ?; cbn [rev_append].
      destruct (IH (x :: l') L) as [? ->]; [auto |]; split; [easy | cbn; unfold received; lia].
    Qed.

    Lemma merge_keeps l : Forall honest l -> forall l', Forall honest l' -> forall done,
      Forall honest done -> Forall honest (merge l l' done) /\
      received (merge l l' done) = received done + received l + received l'.
    Proof.
      induction 1 as [| x l X L IH].
      { intros l' L' done D; cbn [merge]; destruct (rev_append_keeps done l' D L') as [? ->].
        split; [easy | cbn; lia]. }
      induction 1 as [| x' l' X' L' IH']; intros done D.
      { cbn [merge]; destruct (rev_append_keeps done (x :: l) D) as [? ->]; [auto |].
        split; [easy | cbn; lia]. }
      cbn [merge] in *; destruct (Z.compare_spec (sink x) (sink x')) as [E | |];
        (split; [apply IH || apply IH'; auto |]);
        (etransitivity; [apply IH || apply IH'; auto |]); unfold received; cbn [sum sink net];
        [unfold abroad; rewrite E; destruct (_ =? _) | ..]; lia.
    Qed.

    Lemma add_inflow_keeps P weight d l : weighs P weight -> Forall honest l ->
      Forall honest (add_inflow P weight d l) /\
      received (add_inflow P weight d l) = abroad P d + received l.
    Proof.
      intros ? L; unfold add_inflow; edestruct merge_keeps as [M ->]; [.. | split; [exact M |]];
        auto; cbn; lia.
    Qed.

    (* What is received came through cut edges, which are charged for it, up to R. *)
    Lemma charge_pays R t : 0 <= R -> linked t -> forall above l,
      let (d, rest) := inflows t above l in
      let (t', rest') := charge R t above l in
      rest = rest' /\ Forall honest d /\ linked t' /\
      worth t' + Z.max 0 (Z.min (received d) R) <= worth t.
    Proof.
      intros Sign; induction t as [| s IHs k P wP P' wP' spare u IHu]; intros L above l;
        cbn [inflows charge]; [| destruct (_ <=? _)];
        try (split; [| split; [| split]]; easy || (change (received []) with 0; lia)).
      destruct L as (S & U & Tail & Head); specialize (IHu U k l).
      destruct (inflows u k l) as [d l'], (charge R u k l) as [u' ?], IHu as (<- & D & U' & Later).
      set (own := match l' with NoEntry => (d, _) | _ => _ end).
      set (paid := match l' with NoEntry => (spare, _) | _ => _ end).
      assert (snd own = snd paid /\ Forall honest (fst own) /\
              Z.max 0 (Z.min (received (fst own) - received d) R) <=
              if h P =? h P' then 0 else spare - fst paid) as (Rest & Own & Paid).
      { subst own paid; destruct l' as [| k' f rest]; [| destruct (k' =? k)]; cbn [fst snd];
          (split; [easy |]); try (split; [easy | destruct (_ =? _); lia]).
        destruct (add_inflow_keeps P' wP' f d Head D) as [D' E].
        destruct (add_inflow_keeps P wP (- f) _ Tail D') as [? ->]; split; [easy |].
        rewrite E; unfold abroad; destruct (Z.eqb_spec (h P) (h P')), (Z.eqb_spec (h P) (h Q)),
          (Z.eqb_spec (h P') (h Q)); lia. }
      destruct own as [d1 ?], paid as [spare' l1]; cbn [fst snd] in *; subst.
      specialize (IHs S above l1); destruct (inflows s _ _) as [d0 ?], (charge R s _ _) as [s' ?].
      destruct IHs as (<- & D0 & S' & Earlier).
      destruct (merge_keeps d1 Own d0 D0 []) as [? ->]; [easy |].
      do 3 (split; [easy |]); cbn [worth]; change (received []) with 0; destruct (_ =? _); lia.
    Qed.

    (* The weight of the other classes in Q's group, after the class [last]. *)
    Definition mate (P : Z) : Z := if negb (P =? Q) && (h P =? h Q) then a P else 0.
    Definition mates (last : Z) : Z := sum (fun P => if last <? P then mate P else 0) (range 1 m).

    Lemma mate_nonnegative P : In P (range 1 m) -> 0 <= mate P.
    Proof.
      intros I%in_range; unfold mate; destruct (_ && _); [apply Grouping |]; lia.
    Qed.

    Lemma credit_le l : Forall honest l -> forall last s,
      credit Q y (get (separated c) Q) last s l <= s + received l + y * mates last.
    Proof.
      unfold received; induction 1 as [| [P ? d] l [Range Weight] _ IH]; intros last s;
        cbn [credit sum sink sink_weight net] in *.
      { enough (0 <= mates last) by nia; apply sum_nonnegative.
        intros P I%mate_nonnegative; now destruct (_ <? _). }
      set (rest := sum _ l) in *; specialize (Apart P Q); unfold abroad.
      destruct (Z.eqb_spec P Q) as [-> | Other]; [rewrite IH, Z.eqb_refl; lia |].
      destruct (get _ P); [rewrite IH; destruct (_ =? _) eqn:?; lia |].
      destruct (Z.ltb_spec last P); rewrite IH; [| destruct (_ =? _); lia].
      assert (Room : mate P + mates P <= mates last).
      { unfold mates; rewrite <- (sum_pick mate 1 m P), sum_add by (apply in_range; lia).
        apply sum_le; intros R I%mate_nonnegative.
        destruct (P =? R) eqn:?, (P <? R) eqn:?, (last <? R) eqn:?; lia. }
      apply (Z.mul_le_mono_nonneg_l _ _ y Price) in Room; unfold mate in Room; rewrite Weight.
      replace (P =? Q) with false in Room by lia; destruct (h P =? h Q); cbn in Room; lia.
    Qed.

    Lemma yield_le d : Forall honest d -> yield W c Q y d <= received d.
    Proof.
      intros L; unfold yield; pose proof (credit_le _ L 0 0); fold a.
      enough (Room : mates 0 <= W - a Q)
        by (apply (Z.mul_le_mono_nonneg_l _ _ y Price) in Room; lia).
      apply Z.le_add_le_sub_r; rewrite <- (fitting _ _ _ _ _ Grouping (h Q)) by apply Grouping.
      unfold mates; rewrite <- (sum_pick a 1 m Q), sum_add by (apply in_range; lia).
      apply sum_le; intros P I%in_range; unfold mate; replace (0 <? P) with true by lia.
      rewrite (Z.eqb_sym Q); destruct (Z.eqb_spec P Q) as [-> |]; rewrite ?Z.eqb_refl; cbn; lia.
    Qed.
  End Flow.

  Lemma add_flow_keeps root y l s : 1 <= get (class_of c) root <= m -> 0 <= y -> linked (fst s) ->
    let s' := add_flow W c root y l s in
    linked (fst s') /\ snd s' + worth (fst s') <= snd s + worth (fst s).
  Proof.
    intros Root Price L; unfold add_flow; set (R := yield _ _ _ _ _).
    destruct (Z.ltb_spec 0 R); [cbn [fst snd] | easy].
    pose proof (yield_le _ y Root Price (fst (inflows (fst s) 0 l))) as Yield; fold R in Yield.
    clearbody R; pose proof (charge_pays _ Root R (fst s) ltac:(lia) L 0 l) as Pays.
    destruct (inflows _ _ _), (charge _ _ _ _), Pays as (_ & ?%Yield & ? & ?); cbn [fst] in *.
    split; [easy | lia].
  Qed.
End Grouping.

(* ---- The same, for every partition that follows the path ---- *)

Section Leaf.
  Context (P : graph) (n : Z) (r : path) (D : Z).
  Hypothesis WF : well_formed P n.
  Let c := contract (instance_of P n) r.

  Definition within_cut (s : arcs * Z) : Prop :=
    forall p h, agrees (K P) n (entry p) h (classes c) (class_of c) ->
    grouping (K P) (W P) (classes c) (get (class_weight c)) h ->
    (forall Q R, get (get (separated c) R) Q = true -> h Q <> h R) ->
    linked c (fst s) /\ snd s + worth h (fst s) <= D * cut (edges P) p.

  Lemma no_flows_within : within_cut (arcs_of c D (edges P), 0).
  Proof.
    intros p h A G Apart; cbn [fst snd].
    edestruct arcs_of_cut as [L ->]; eauto; [apply WF | now split].
  Qed.

  Lemma add_flow_within root y l s : 1 <= root <= n -> 0 <= y -> within_cut s ->
    within_cut (add_flow (W P) c root y l s).
  Proof.
    intros Root Price S p h A G Apart; destruct (S p h A G Apart) as [L ?].
    destruct (add_flow_keeps _ _ c h G Apart root y l s);
      [now apply A | easy .. | split; easy || lia].
  Qed.

  Theorem flows_sound s p : 1 <= D -> within_cut s -> fits P p -> follows n (entry p) r ->
    flows_bound c D s <= cut (edges P) p.
  Proof.
    intros Scale S Fits Follows; unfold flows_bound.
    destruct (contract_sound P n p r WF Fits Follows) as (h & A & G & Apart & _).
    destruct (S p h A G Apart) as [_ ?]; pose proof (leftover_le c h Apart (fst s)).
    apply Z.opp_le_mono; rewrite Z.opp_involutive; apply Z.div_le_lower_bound; lia.
  Qed.
End Leaf.
