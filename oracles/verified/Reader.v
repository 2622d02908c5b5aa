(* Readers of tokens. A reader runs as a machine that waits for one token at a time, so it holds
   only what it has chosen to keep, and every call that it makes is a tail call. *)
From Coq Require Export String.
From Coq Require Import Zwf.
From Gpbound Require Export Sums.

(* Where a token stands: its line, and the bytes of all tokens so far. No proof depends on it. *)
Record place := { line : Z; bytes : Z }.

Record fault := {
  past_limit : bool;  (* the file may be valid *)
  at_line : Z;
  in_field : string;
  rule : string;
  amount : option Z (* ends the rule's sentence *) }.

Inductive machine :=
| Refused (f : fault)
| Finished (c : claim)
| Next (field : string) (continue : place -> token -> machine).

(* A reader takes the name of the field that it is in, the place of the last token, and what to do
   with its result. *)
Definition reader (A : Type) : Type := string -> place -> (place -> A -> machine) -> machine.

Definition ret {A} (a : A) : reader A := fun _ here k => k here a.
Definition bind {A B} (r : reader A) (f : A -> reader B) : reader B :=
  fun name here k => r name here (fun here a => f a name here k).
Notation "x <- r ;; f" := (bind r (fun x => f)) (at level 61, r at next level, right associativity).
Notation "r ;; f" := (bind r (fun _ => f)) (at level 61, right associativity).

Definition position : reader place := fun _ here k => k here here.

Definition broken (here : place) (name rule : string) : fault :=
  Build_fault false (line here) name rule None.

(* A rule whose fault has more to say than its text. *)
Definition insist (holds : bool) (f : place -> string -> fault) : reader unit :=
  fun name here k => if holds then k here tt else Refused (f here name).
Definition require (holds : bool) (rule : string) : reader unit :=
  fun name here k => if holds then k here tt else Refused (broken here name rule).

Definition within {A} (name : string) (r : reader A) : reader A := fun _ => r name.

Definition next : reader token := fun name _ k => Next name k.

Definition number : reader Z := fun name _ k =>
  Next name (fun here t =>
    match t with
    | Number z => k here z
    | Word _ => Refused (broken here name "a decimal integer must stand here")
    end).

Definition is_word (name : string) (t : token) : bool :=
  match t with
  | Word w => if list_eq_dec Byte.byte_eq_dec w (list_byte_of_string name) then true else false
  | Number _ => false
  end.

Definition word (name rule : string) : reader unit := t <- next ;; require (is_word name t) rule.

Definition after {A} (name : string) (r : reader A) : reader A :=
  within name (word name "this field must come next" ;; r).

(* The end of the file reads as an empty word. A reader that waits for it is in no field. *)
Definition no_field : string := "".
Definition end_of_file : reader unit :=
  t <- within no_field next ;; require (is_word "" t) "nothing may follow".

Definition count : reader Z :=
  n <- number ;; require (0 <=? n) "the count must not be negative" ;; ret n.
Definition at_least_one : reader Z :=
  n <- number ;; require (1 <=? n) "the value must be at least 1" ;; ret n.
Definition vertex (n : Z) : reader Z :=
  v <- number ;; require (1 <=? v) "a vertex must be at least 1" ;;
  require (v <=? n) "a vertex must be at most n" ;; ret v.

Definition group_number (K : Z) : reader Z :=
  k <- number ;; require (0 <=? k) "a group number must not be negative" ;;
  require (k <? K) "a group number must be below K" ;; ret k.

(* ---- Loops ---- *)

Lemma counts_up {n i} : i < n -> Zwf_up n (i + 1) i.
Proof. unfold Zwf_up; lia. Qed.

Fixpoint for_from {S} (n : Z) (body : Z -> S -> reader S) (i : Z) (s : S) (name : string)
    (here : place) (k : place -> S -> machine) (finite : Acc (Zwf_up n) i)
    {struct finite} : machine :=
  match Z_lt_dec i n with
  | left less => body (i + 1) s name here (fun here s =>
                   for_from n body (i + 1) s name here k (Acc_inv finite (counts_up less)))
  | right _ => k here s
  end.

(* Runs body 1, ..., body n. The generator lets Coq itself evaluate the loop. *)
Definition for_each {S} (n : Z) (s : S) (body : Z -> S -> reader S) : reader S :=
  fun name here k =>
  for_from n body 0 s name here k (Acc_intro_generator 32 (Zwf_up_well_founded n) 0).

Definition items {A} (n : Z) (item : Z -> reader A) : reader (list A) :=
  l <- for_each n [] (fun i l => a <- item i ;; ret (a :: l)) ;; ret (reverse l).

Fixpoint while_within {S} (fuel : nat) (more : S -> bool) (body : S -> reader S) (s : S)
    : reader S :=
  match fuel with
  | O => ret s
  | Datatypes.S fuel =>
      if more s
      then s <- body s ;; s <- while_within fuel more body s ;; while_within fuel more body s
      else ret s
  end.

(* A function of Coq must end, so this gives up after 2^64 - 1 rounds, which no file can ask for. *)
Definition while {S} (more : S -> bool) (s : S) (body : S -> reader S) : reader S :=
  s <- while_within 64 more body s ;; require (negb (more s)) "the tree is too large" ;; ret s.

(* ---- What is known once a reader has succeeded ---- *)

Fixpoint runs (m : machine) (tokens : list token) (c : claim) : Prop :=
  match tokens, m with
  | [], Finished c' => c' = c
  | t :: rest, Next _ k => exists here, runs (k here t) rest c
  | _, _ => False
  end.

(* If the file is accepted in the end, then r has used some tokens and given a result, of which
   Q holds. *)
Definition yields {A} (r : reader A) (Q : list token -> A -> Prop) : Prop :=
  forall name here k tokens c, runs (r name here k) tokens c ->
  exists used rest there a, tokens = used ++ rest /\ Q used a /\ runs (k there a) rest c.

Section Rules.
  Context {A : Type} (Q : list token -> A -> Prop).

  Lemma yields_weaken r Q' : yields r Q' -> (forall u a, Q' u a -> Q u a) -> yields r Q.
  Proof.
    intros Y H ? ? k tokens c (u & rest & there & a & ? & ? & ?)%Y; exists u, rest, there, a; auto.
  Qed.

  Lemma yields_ret a : Q [] a -> yields (ret a) Q.
  Proof. intros H ? here k tokens c R; now exists [], tokens, here, a. Qed.

  Lemma yields_bind {B} (r : reader B) f :
    yields r (fun u b => yields (f b) (fun u' => Q (u ++ u'))) -> yields (bind r f) Q.
  Proof.
    intros Y ? ? k tokens c R; apply Y in R as (u & ? & ? & b & -> & F & R).
    apply F in R as (u' & rest & there & a & -> & ?).
    exists (u ++ u'), rest, there, a; now rewrite app_assoc.
  Qed.

  Lemma yields_within name r : yields r Q -> yields (within name r) Q.
  Proof. intros Y ?; apply Y. Qed.
End Rules.

Lemma yields_position (Q : _ -> _ -> Prop) : (forall here, Q [] here) -> yields position Q.
Proof. intros H name here; apply (yields_ret Q here (H here) name). Qed.

Lemma yields_insist (Q : _ -> _ -> Prop) b f : (b = true -> Q [] tt) -> yields (insist b f) Q.
Proof. destruct b; intros H; [apply yields_ret; auto | now intros ? ? k [|]]. Qed.

Lemma yields_require (Q : _ -> _ -> Prop) b rule :
  (b = true -> Q [] tt) -> yields (require b rule) Q.
Proof. apply (yields_insist Q b (fun here name => broken here name rule)). Qed.

Lemma yields_next (Q : _ -> _ -> Prop) : (forall t, Q [t] t) -> yields next Q.
Proof. intros H ? ? k [| t rest] c; [easy |]; intros [there R]; now exists [t], rest, there, t. Qed.

Lemma yields_number (Q : _ -> _ -> Prop) : (forall z, Q [Number z] z) -> yields number Q.
Proof.
  intros H ? ? k [| t rest] c; [easy |]; intros [there R].
  destruct t as [z | [|]]; [now exists [Number z], rest, there, z | now destruct rest ..].
Qed.

Lemma is_word_field name t : is_word name t = true -> [t] = field name [].
Proof. destruct t; cbn; [easy |]; now destruct (list_eq_dec _ _ _) as [-> |]. Qed.

Lemma yields_word (Q : _ -> _ -> Prop) name rule :
  Q (field name []) tt -> yields (word name rule) Q.
Proof.
  intros H; apply yields_bind, yields_next; intros t; apply yields_require.
  now intros ->%is_word_field.
Qed.

Lemma yields_end (Q : _ -> _ -> Prop) : Q [Word []] tt -> yields end_of_file Q.
Proof.
  intros H; apply yields_bind, yields_within, yields_next; intros [| [|]]; now apply yields_require.
Qed.

(* Steps through a reader as far as its next loop or case. *)
Ltac read :=
  unfold after, count, at_least_one, vertex, group_number;
  repeat (cbv beta zeta; lazymatch goal with
  | |- yields (ret _) _ => apply yields_ret
  | |- yields (bind _ _) _ => apply yields_bind
  | |- yields (within _ _) _ => apply yields_within
  | |- yields (word _ _) _ => apply yields_word
  | |- yields end_of_file _ => apply yields_end
  | |- yields (insist _ _) _ => apply yields_insist; intros ?
  | |- yields (require _ _) _ => apply yields_require; intros ?
  | |- yields number _ => apply yields_number; intros ?
  | |- yields position _ => apply yields_position; intros ?
  | |- yields next _ => apply yields_next; intros ?
  end); cbv beta zeta.

Lemma yields_for {S} (I : Z -> list token -> S -> Prop) (Q : _ -> _ -> Prop) n s body :
  I 0 [] s ->
  (forall i u s, 0 <= i < n -> I i u s ->
     yields (body (i + 1) s) (fun u' => I (i + 1) (u ++ u'))) ->
  (forall u s, I (Z.max 0 n) u s -> Q u s) -> yields (for_each n s body) Q.
Proof.
  intros Start Step End; refine (yields_weaken _ _ _ _ End).
  enough (H : forall i finite u s, 0 <= i <= Z.max 0 n -> I i u s ->
            yields (fun name here k => for_from n body i s name here k finite)
              (fun u' => I (Z.max 0 n) (u ++ u')))
    by (apply (H 0 _ []); [lia | easy]).
  clear s Start; intros i; induction (Zwf_up_well_founded n i) as [i _ IH].
  intros [finite] u s R H; cbn [for_from]; destruct (Z_lt_dec i n) as [less |].
  - apply (yields_bind _ (body (i + 1) s) (fun s name here k => for_from _ _ _ s name here k _)).
    apply (yields_weaken _ _ _ (Step i u s ltac:(lia) H)); intros u' s' H'.
    eapply yields_weaken; [apply (IH _ (counts_up less)); [lia | exact H'] |].
    intros ? ?; cbv beta; now rewrite app_assoc.
  - apply yields_ret; rewrite app_nil_r; now replace (Z.max 0 n) with i by lia.
Qed.

(* The same, where the tokens do not matter. *)
Lemma yields_invariant {S} (I : S -> Prop) (Q : _ -> _ -> Prop) n s body :
  I s -> (forall i s, I s -> yields (body i s) (fun _ => I)) -> (forall u s, I s -> Q u s) ->
  yields (for_each n s body) Q.
Proof. intros; apply (yields_for (fun _ _ => I)); auto. Qed.

Lemma yields_items {A} (show : A -> list token) (R : A -> Prop) (Q : _ -> _ -> Prop) n item :
  (forall i, yields (item i) (fun u a => u = show a /\ R a)) ->
  (forall l, size l = Z.max 0 n -> Forall R l -> Q (flat_map show l) l) -> yields (items n item) Q.
Proof.
  intros Item End; unfold items; read.
  apply (yields_for (fun i u l =>
           u = flat_map show (rev l) /\ size (rev l) = i /\ Forall R (rev l))).
  - cbn; auto.
  - intros i u l _ (-> & <- & L); read; apply (yields_weaken _ _ _ (Item _)); intros u a [-> ?];
      read.
    cbn [rev]; rewrite flat_map_app, size_snoc, Forall_app; auto.
  - intros u l (-> & ? & ?); read; rewrite app_nil_r, reverse_rev; auto.
Qed.

Lemma flat_map_one {A B} (f : A -> B) l : flat_map (fun x => [f x]) l = map f l.
Proof. induction l; cbn; congruence. Qed.

Lemma yields_while {S} (I : S -> Prop) (Q : _ -> _ -> Prop) more s body :
  I s -> (forall s, I s -> yields (body s) (fun _ => I)) ->
  (forall u s, I s -> more s = false -> Q u s) -> yields (while more s body) Q.
Proof.
  intros Start Step End; unfold while; generalize 64%nat; intros fuel; read.
  apply (yields_weaken _ _ (fun _ => I)); [| intros; read; apply End; [easy | lia]].
  revert s Start; induction fuel as [| fuel IH]; intros s H; cbn [while_within]; [now read |].
  destruct (more s); read; [| easy].
  apply (yields_weaken _ _ _ (Step s H)); intros _ s' H'; read.
  apply (yields_weaken _ _ _ (IH s' H')); auto.
Qed.
