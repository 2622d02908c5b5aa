(* The path to a leaf, and the smaller problem that it leaves: the vertices that the path puts
   together form classes, and a partition that follows the path is a grouping of the classes. *)
From Gpbound Require Import Sums Table Groups.

Definition one_to : Z -> list Z := list_of (fun v => v).

(* A graph, with what the checker looks up often. *)
Record instance := { stated : graph; order : Z; vertex_weight : table Z; full : bool }.

Definition instance_of (P : graph) (n : Z) : instance :=
  let a := table_of (weights P) n in
  Build_instance P n a (total (get a) (one_to n) =? K P * W P).

Record well_formed (P : graph) (n : Z) : Prop := {
  counted : size (weights P) = n;
  has_group : 1 <= K P;
  weights_nonnegative : Forall (fun a => 0 <= a) (weights P);
  ends_in_range : Forall (fun '(i, j, _) => 1 <= i <= n /\ 1 <= j <= n) (edges P) }.

Lemma entry_weight P n v : well_formed P n -> 0 <= entry (weights P) v.
Proof. intros [_ _ A _]; apply entry_all; [easy | now apply Forall_forall]. Qed.

(* ---- Paths ---- *)

(* Each class is a tree of vertices, with [parent] 0 and its number of vertices in [tally] at the
   top. No pair apart is listed twice, so a leaf's cost does not grow with its depth. The
   representatives are pairwise apart. *)
Record path := {
  parent : table Z; tally : table Z; aparts : list (Z * Z); listed : table (table bool);
  representatives : list Z }.

Definition root (n : Z) : path := Build_path (blank 0 n) (blank 1 n) [] (blank_matrix false n) [].

Fixpoint climb (fuel : nat) (parent : table Z) (v : Z) : Z :=
  match fuel with
  | S fuel => let above := get parent v in if above =? 0 then v else climb fuel parent above
  | O => v
  end.

(* The smaller tree always goes under the larger, so none is as much as 64 deep. *)
Definition top (r : path) : Z -> Z := climb 64 (parent r).

Definition put_under (u v : Z) (r : path) : path :=
  Build_path (set u v (parent r)) (update v (Z.add (get (tally r) u)) (tally r))
    (aparts r) (listed r) (representatives r).

Definition put_together (i j : Z) (r : path) : path :=
  let u := top r i in
  let v := top r j in
  if u =? v then r
  else if get (tally r) u <? get (tally r) v then put_under u v r else put_under v u r.

Definition put_apart (i j : Z) (r : path) : path :=
  if get (get (listed r) i) j then r
  else Build_path (parent r) (tally r) ((i, j) :: aparts r) (mark i j (listed r))
         (representatives r).

Definition put_representative (v : Z) (r : path) : path :=
  Build_path (parent r) (tally r) (aparts r) (listed r) (v :: representatives r).

Definition follows (n : Z) (g : Z -> Z) (r : path) : Prop :=
  (forall v, get (parent r) v <> 0 -> g (get (parent r) v) = g v) /\
  Forall (fun '(i, j) => 1 <= i <= n /\ 1 <= j <= n /\ g i <> g j) (aparts r) /\
  forall u, In u (representatives r) ->
  1 <= u <= n /\ forall v, In v (representatives r) -> g u = g v -> u = v.

Lemma follows_root n g : follows n g (root n).
Proof.
  split; [intros v; cbn [parent root]; now rewrite get_blank | now split; [constructor |]].
Qed.

Lemma top_together n g r v : follows n g r -> g (top r v) = g v.
Proof.
  intros [T _]; unfold top; generalize 64%nat; intros fuel; revert v.
  induction fuel as [| fuel IH]; intros v; cbn; [easy |].
  destruct (Z.eqb_spec (get (parent r) v) 0); [easy | rewrite IH; auto].
Qed.

Lemma follows_under n g r u v : g u = g v -> follows n g r -> follows n g (put_under u v r).
Proof.
  intros Same [T A]; split; [| easy]; intros x; cbn [parent put_under]; unfold set.
  rewrite get_update; destruct (Z.eqb_spec u x) as [<- |]; auto.
Qed.

Lemma follows_together n g r i j : g i = g j -> follows n g r -> follows n g (put_together i j r).
Proof.
  intros Same F; unfold put_together; destruct (_ =? _); [easy |].
  destruct (_ <? _); apply follows_under; now rewrite ?(top_together n).
Qed.

Lemma follows_apart n g r i j : 1 <= i <= n -> 1 <= j <= n -> g i <> g j -> follows n g r ->
  follows n g (put_apart i j r).
Proof.
  intros I J Differ F; unfold put_apart; destruct (get _ _); [easy |].
  destruct F as (? & ? & ?); split; [| split]; cbn; auto.
Qed.

Lemma follows_split n g r i j : 1 <= i <= n -> 1 <= j <= n -> follows n g r ->
  follows n g (put_together i j r) \/ follows n g (put_apart i j r).
Proof. destruct (Z.eq_dec (g i) (g j)); auto using follows_together, follows_apart. Qed.

(* ---- Classes ---- *)

(* Takes m and the class of each vertex so far, which is 0 if it has none. Vertices come in
   ascending order, so the classes are numbered in the order of their least vertices. *)
Definition classify (r : path) (numbering : Z * table Z) (v : Z) : Z * table Z :=
  let '(m, class) := numbering in
  let u := top r v in
  if get class u =? 0 then (m + 1, set v (m + 1) (set u (m + 1) class))
  else (m, set v (get class u) class).

(* The matrix of the pairs of different classes in a list. Its rows share all but one entry. *)
Definition all_apart (m : Z) (l : list Z) : table (table bool) :=
  let row := set_of m l in
  fold_left (fun t P => set P (set P false row) t) l (blank_matrix false m).

Lemma get_all_apart m l P Q : get (get (all_apart m l) P) Q = true -> In P l /\ In Q l /\ P <> Q.
Proof.
  unfold all_apart, blank_matrix, set; pose proof (get_set_of m l Q) as Row.
  apply (fold_keeps (fun t => get (get t P) Q = true -> In P l /\ In Q l /\ P <> Q));
    [| now rewrite !get_blank].
  intros t x; rewrite get_update; destruct (Z.eqb_spec x P) as [-> |]; [| easy].
  rewrite get_update; destruct (Z.eqb_spec P Q); [easy | auto].
Qed.

Record contraction := {
  classes : Z; class_of : table Z; class_weight : table Z; separated : table (table bool) }.

Definition contract (I : instance) (r : path) : contraction :=
  let n := order I in
  let '(m, class) := fold_left (classify r) (one_to n) (0, blank 0 n) in
  let add_vertex a v := update (get class v) (fun s => s + get (vertex_weight I) v) a in
  let add_pair t '(i, j) := mark (get class i) (get class j) (mark (get class j) (get class i) t) in
  {| classes := m; class_of := class;
     class_weight := fold_left add_vertex (one_to n) (blank 0 m);
     separated := fold_left add_pair (aparts r)
                    (all_apart m (map_list (get class) (representatives r))) |}.

(* h gives each class the group that g gives its vertices. *)
Definition agrees (K n : Z) (g h : Z -> Z) (m : Z) (class : table Z) : Prop :=
  0 <= m /\ (forall P, 0 <= h P < K) /\
  forall v, 1 <= v <= n -> 1 <= get class v <= m /\ h (get class v) = g v.

Lemma classify_agrees K n g r l : follows n g r -> (forall v, 0 <= g v < K) ->
  let '(m, class) := fold_left (classify r) l (0, blank 0 n) in
  exists h, 0 <= m /\ (forall P, 0 <= h P < K) /\
    forall v, In v l \/ get class v <> 0 -> 1 <= get class v <= m /\ h (get class v) = g v.
Proof.
  intros F G; induction l as [| x l IH] using rev_ind.
  { exists g; split; [| split]; try easy; intros v; rewrite get_blank; now intros [|]. }
  rewrite fold_left_app; destruct (fold_left _ l _) as [m class], IH as (h & M & N & A).
  cbn [fold_left classify]; pose proof (top_together n g r x F) as Top; set (u := top r x) in *.
  clearbody u; unfold set; destruct (Z.eqb_spec (get class u) 0).
  - exists (fun P => if P =? m + 1 then g x else h P); split; [lia |].
    split; [intros P; now destruct (_ =? _) |]; intros v; rewrite !get_update, in_app_iff; cbn [In].
    destruct (Z.eqb_spec x v) as [<- |]; [rewrite Z.eqb_refl; lia |].
    destruct (Z.eqb_spec u v) as [<- |]; [rewrite Z.eqb_refl; lia |].
    intros V; destruct (A v); [tauto |]; replace (_ =? _) with false; lia.
  - exists h; split; [| split]; try easy; intros v; rewrite get_update, in_app_iff; cbn [In].
    destruct (Z.eqb_spec x v) as [<- |]; intros V; [rewrite <- Top |]; apply A; tauto.
Qed.

Lemma get_shares (key f : Z -> Z) l P : forall t,
  get (fold_left (fun a v => update (key v) (fun s => s + f v) a) l t) P =
  get t P + share key f l P.
Proof.
  unfold share; induction l as [| v l IH]; intros t; cbn; [lia |].
  rewrite IH, get_update; destruct (_ =? _); lia.
Qed.

Theorem contract_sound P n p r : well_formed P n -> fits P p -> follows n (entry p) r ->
  let c := contract (instance_of P n) r in
  exists h, agrees (K P) n (entry p) h (classes c) (class_of c) /\
    grouping (K P) (W P) (classes c) (get (class_weight c)) h /\
    (forall Q R, get (get (separated c) R) Q = true -> h Q <> h R) /\
    (full (instance_of P n) = true -> sum (get (class_weight c)) (range 1 (classes c)) = K P * W P).
Proof.
  intros WF (_ & Numbers & Loads) Follows.
  unfold contract; cbn [order vertex_weight full instance_of]; unfold one_to.
  rewrite list_of_range, map_id.
  lapply (classify_agrees (K P) n _ _ (range 1 n) Follows); cycle 1.
  { intros; apply (entry_all (fun k => 0 <= k < K P)); [destruct WF; lia | easy]. }
  destruct (fold_left (classify r) _ _) as [m class], Follows as (_ & Apart & Distinct).
  intros (h & M & N & Classified); exists h.
  assert (A : forall v, 1 <= v <= n -> 1 <= get class v <= m /\ h (get class v) = entry p v)
    by (intros; apply Classified; left; apply in_range; lia).
  cbn [classes class_of class_weight separated]; split; [exact (conj M (conj N A)) |].
  set (a := get (table_of (weights P) n)); set (b := get (fold_left _ (range 1 n) _)).
  assert (B : forall Q, b Q = share (get class) a (range 1 n) Q)
    by (intros; unfold b; now rewrite (get_shares (get class) a), get_blank).
  assert (Weigh : forall f, sum (fun Q => f Q * b Q) (range 1 m) =
                            sum (fun v => f (get class v) * a v) (range 1 n)).
  { intros f; rewrite <- (regroup (get class) a f (range 1 n) 1 m);
      [apply sum_ext; intros; now rewrite B |].
    intros v V%in_range; apply in_range; specialize (A v); lia. }
  split; [split | split].
  - easy.
  - intros Q _; rewrite B; apply share_nonnegative; intros v V%in_range.
    unfold a; rewrite get_table_of by lia; now apply (entry_weight P n).
  - intros k Hk; rewrite <- (Loads k Hk); apply Z.eq_le_incl.
    transitivity (sum (fun Q => (if h Q =? k then 1 else 0) * b Q) (range 1 m)).
    { apply sum_ext; intros Q _; destruct (_ =? _); lia. }
    unfold load; rewrite Weigh, vertices_range, (counted _ _ WF); apply sum_ext;
      intros v V%in_range.
    unfold a; rewrite get_table_of by lia; destruct (A v) as [_ ->]; [| destruct (_ =? _)]; lia.
  - intros Q R; clear - Apart Distinct A; induction (aparts r) as [| [i j] l IH] using rev_ind.
    + cbn [fold_left]; rewrite map_list_map.
      intros ((u & <- & U)%in_map_iff & (v & <- & V)%in_map_iff & Differ)%get_all_apart.
      destruct (Distinct v V) as [[_ ->]%A One], (Distinct u U) as [[_ ->]%A _].
      now intros ->%One.
    + apply Forall_app in Apart as [Rest (I & J & Differ)%Forall_inv].
      rewrite fold_left_app; cbn [fold_left];
        rewrite !get_mark, !orb_true_iff, !andb_true_iff, !Z.eqb_eq.
      destruct (A i I), (A j J); intros [[<- <-] | [[<- <-] | E]]; auto; congruence.
  - rewrite total_sum; intros <-%Z.eqb_eq.
    rewrite (sum_ext b (fun Q => 1 * b Q)), Weigh by lia; apply sum_ext; lia.
Qed.
