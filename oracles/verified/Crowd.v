(* A crowd is K + 1 classes that are pairwise apart. No partition has groups enough for them. *)
From Gpbound Require Import Sums Table Groups Classes.

Fixpoint all_new (seen : table bool) (l : list Z) : bool :=
  match l with [] => true | P :: rest => negb (get seen P) && all_new (set P true seen) rest end.

(* Two representatives need only differ. Every other pair that passes is a listed one, so the work
   does not grow as K^2 unless the file does. *)
Definition pairwise_apart (r : path) (c : contraction) (l : list Z) : bool :=
  let represents := set_of (classes c) (map_list (get (class_of c)) (representatives r)) in
  all_new (blank false (classes c)) l &&
  forallb (fun P => get represents P ||
                    forallb (fun Q => (Q =? P) || get (get (separated c) P) Q) l) l.

Lemma all_new_distinct (h : Z -> Z) l : forall seen, all_new seen l = true ->
  (forall P Q, In P l -> In Q l -> h P = h Q -> P = Q) ->
  NoDup (map h l) /\ forall P, In P l -> get seen P = false.
Proof.
  induction l as [| P l IH]; cbn; [split; [constructor | easy] |].
  intros seen [New Rest]%andb_prop Inj; destruct (IH _ Rest) as [Once Unseen]; [auto |].
  assert (Others : forall Q, In Q l -> P <> Q /\ get seen Q = false).
  { intros Q I%Unseen; unfold set in I; rewrite get_update in I; now destruct (Z.eqb_spec P Q). }
  split; [| intros Q [<- | I]; [lia | now apply Others]].
  constructor; [| easy]; intros (Q & E & I)%in_map_iff; apply (Others Q I); auto.
Qed.

Theorem crowd_sound P n r l p : well_formed P n -> size l = K P + 1 ->
  pairwise_apart r (contract (instance_of P n) r) l = true -> fits P p -> ~ follows n (entry p) r.
Proof.
  intros WF Size [New Pairs]%andb_prop Fits Follows; rewrite forallb_forall in Pairs.
  destruct (contract_sound P n p r WF Fits Follows) as (h & (_ & N & A) & _ & Apart & _).
  set (c := contract _ _) in *; clearbody c; destruct Follows as (_ & _ & Distinct).
  assert (Represents : forall Q R, In Q l -> In R l -> h R = h Q -> R = Q \/
            exists u, get (class_of c) u = Q /\ In u (representatives r)).
  { intros Q R [I%get_set_of | All]%Pairs%orb_prop J E.
    - right; now rewrite map_list_map, in_map_iff in I.
    - rewrite forallb_forall in All; apply All, orb_prop in J as [| ?%Apart]; lia. }
  apply (all_new_distinct h) in New as [Once _].
  - apply (NoDup_incl_length (l' := range 0 (K P))) in Once.
    + pose proof (has_group _ _ WF); pose proof (size_range 0 (K P)).
      rewrite map_length in Once; unfold size in *; lia.
    + intros k (Q & <- & _)%in_map_iff; apply in_range; specialize (N Q); lia.
  - intros Q R I J E; destruct (Represents Q R I J) as [| (u & <- & U)]; [easy .. |].
    destruct (Represents R _ J I E) as [| (v & <- & V)]; [easy |]; f_equal.
    destruct (Distinct u U) as [[_ ?]%A One], (Distinct v V) as [[_ ?]%A _]; apply One; congruence.
Qed.
