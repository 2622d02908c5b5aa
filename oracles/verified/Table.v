(* Arrays indexed by integers, as search trees. A tree is balanced from the start, by planning a
   node for each of the keys 1 to n. Only speed depends on that, so no lemma mentions it. *)
From Gpbound Require Import Sums.

Inductive table (A : Type) :=
| Same (value : A)  (* of every key that ends here *)
| Planned (value : A) (first : Z) (count : positive)  (* the same, where these keys are expected *)
| Node (smaller : table A) (key : Z) (value : A) (larger : table A).
Arguments Same {A}.
Arguments Planned {A}.
Arguments Node {A}.

Fixpoint get {A} (t : table A) (k : Z) : A :=
  match t with
  | Same v | Planned v _ _ => v
  | Node l key v r => match k ?= key with Lt => get l k | Eq => v | Gt => get r k end
  end.

(* Makes the planned nodes on the way to k, and gives it the value x. *)
Fixpoint grow {A} (k : Z) (x v : A) (first : Z) (count : positive) : table A :=
  match count with
  | xH => let rest := Same v in Node rest k x rest
  | xO half | xI half =>
      let middle := first + Zpos half in
      match k ?= middle with
      | Lt => Node (grow k x v first half) middle v (Planned v (middle + 1) half)
      | Eq => Node (Planned v first half) middle x (Planned v (middle + 1) half)
      | Gt => Node (Planned v first half) middle v (grow k x v (middle + 1) half)
      end
  end.

Fixpoint update {A} (k : Z) (f : A -> A) (t : table A) : table A :=
  match t with
  | Same v => Node t k (f v) t
  | Planned v first count => grow k (f v) v first count
  | Node l key v r =>
      match k ?= key with
      | Lt => Node (update k f l) key v r
      | Eq => Node l key (f v) r
      | Gt => Node l key v (update k f r)
      end
  end.

Definition set {A} (k : Z) (v : A) : table A -> table A := update k (fun _ => v).

(* A table takes memory only for what is written to it. *)
Definition blank {A} (v : A) (n : Z) : table A := Planned v 1 (Z.to_pos n).
Definition blank_matrix {A} (v : A) (n : Z) : table (table A) := blank (blank v n) n.

Definition set_of (n : Z) (l : list Z) : table bool :=
  fold_left (fun t k => set k true t) l (blank false n).

Definition mark (i j : Z) : table (table bool) -> table (table bool) := update i (set j true).

Definition table_of (l : list Z) (n : Z) : table Z :=
  snd (fold_left (fun '(k, t) v => (k + 1, set k v t)) l (1, blank 0 n)).

Lemma get_grow {A} k (x v : A) j count : forall first,
  get (grow k x v first count) j = if k =? j then x else v.
Proof.
  induction count as [half IH | half IH |]; intros first; cbn;
    try (destruct (Z.compare_spec k (first + Z.pos half)); cbn; rewrite ?IH);
    (case (Z.compare_spec j); intros; destruct (Z.eqb_spec k j); easy || lia).
Qed.

Lemma get_update {A} k (f : A -> A) t j :
  get (update k f t) j = if k =? j then f (get t j) else get t j.
Proof.
  induction t as [v | v first count | l IHl key v r IHr]; cbn.
  - destruct (Z.compare_spec j k), (Z.eqb_spec k j); easy || lia.
  - apply get_grow.
  - destruct (Z.compare_spec k key); cbn; rewrite ?IHl, ?IHr;
      destruct (Z.compare_spec j key), (Z.eqb_spec k j); easy || lia.
Qed.

Lemma get_blank {A} (v : A) n k : get (blank v n) k = v.
Proof. reflexivity. Qed.

Lemma get_set_of n l k : get (set_of n l) k = true -> In k l.
Proof.
  unfold set_of, set; apply (fold_keeps (fun t => get t k = true -> In k l)); [| easy].
  intros t x; rewrite get_update; now destruct (Z.eqb_spec x k) as [-> |].
Qed.

Lemma get_mark i j t x y :
  get (get (mark i j t) x) y = (i =? x) && (j =? y) || get (get t x) y.
Proof. unfold mark, set; rewrite get_update; destruct (i =? x); now rewrite ?get_update. Qed.

Lemma get_table_of l n v : 1 <= v -> get (table_of l n) v = entry l v.
Proof.
  intros V; unfold table_of, entry; set (step := fun '(k, t) v => _).
  enough (H : let '(k, t) := fold_left step l (1, blank 0 n) in
              k = size l + 1 /\ get t v = nth (Z.to_nat (v - 1)) l 0)
    by now destruct (fold_left _ _ _).
  induction l as [| x l IH] using rev_ind.
  - cbn; now destruct (Z.to_nat _).
  - rewrite fold_left_app, size_snoc; destruct (fold_left step l _) as [k t], IH as [-> IH]; cbn.
    split; [easy |]. unfold set, size; rewrite get_update, IH.
    destruct (Z.eqb_spec (Z.of_nat (length l) + 1) v).
    + replace (Z.to_nat (v - 1)) with (length l) by lia. now rewrite nth_middle.
    + destruct (Z.lt_ge_cases v (Z.of_nat (length l) + 1)); [now rewrite app_nth1 by lia |].
      rewrite !nth_overflow; rewrite ?app_length; cbn; lia.
Qed.

(* A sum over a table changes by what the one updated entry adds. *)
Lemma sum_update {A} (F : Z -> A -> Z) k f t n : 1 <= k <= n ->
  sum (fun j => F j (get (update k f t) j)) (range 1 n) =
  sum (fun j => F j (get t j)) (range 1 n) + (F k (f (get t k)) - F k (get t k)).
Proof.
  intros; rewrite <- (sum_pick (fun j => F j (f (get t j)) - F j (get t j)) 1 n k)
    by (apply in_range; lia).
  rewrite sum_add; apply sum_ext; intros j _; rewrite get_update; destruct (k =? j); lia.
Qed.
