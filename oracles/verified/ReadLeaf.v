(* The fields of one leaf. Formats 1 and 2 are one leaf, with triangles as its inequalities. *)
From Gpbound Require Import Reader Table Terms Classes Leaves.

Definition read_rows (I : instance) (m : Z) : reader (table Z) :=
  for_each m (blank 0 m) (fun P rows =>
    y <- number ;;
    require (full I || (0 <=? y)) "y must not be negative unless groups are full" ;;
    ret (set P y rows)).

Definition read_multiplier : reader Z :=
  t <- number ;; require (0 <=? t) "the multiplier must not be negative" ;; ret t.

Definition read_triangle (m : Z) : reader inequality :=
  i <- vertex m ;; j <- vertex m ;; l <- vertex m ;;
  require (negb ((i =? j) || (i =? l) || (j =? l))) "the three vertices must be distinct" ;;
  t <- read_multiplier ;; ret (Triangle i j l t).

Definition last_class (l : members) : Z := match l with [] => 0 | (P, _) :: _ => P end.

Definition read_members (m : Z) (coefficient : Z -> reader Z) : reader members :=
  s <- count ;;
  for_each s [] (fun _ l =>
    P <- number ;;
    require (last_class l <? P) "the classes must be at least 1 and ascend" ;;
    require (P <=? m) "a class must be at most m" ;;
    b <- coefficient P ;; ret ((P, b) :: l)).

Definition read_hypermetric (m : Z) : reader inequality :=
  t <- read_multiplier ;; l <- read_members m (fun _ => number) ;; ret (Hypermetric t l).

Definition read_load (W : Z) (c : contraction) : reader inequality :=
  require (1 <=? W) "a load needs a capacity of at least 1" ;;
  t <- read_multiplier ;;
  l <- read_members (classes c) (fun P => ret (get (class_weight c) P)) ;; ret (Load t l).

Definition read_several (one : reader inequality) (l : list inequality)
    : reader (list inequality) :=
  q <- count ;; for_each q l (fun _ l => x <- one ;; ret (x :: l)).

Definition read_inequalities (format : Z) (P : graph) (c : contraction)
    : reader (list inequality) :=
  if format =? 3 then
    l <- after "hypermetric" (read_several (read_hypermetric (classes c)) []) ;;
    after "loads" (read_several (read_load (W P) c) l)
  else after "triangles" (read_several (read_triangle (classes c)) []).

Definition entry_limit : Z := 2147483648.

(* Each row is kept last column first, which changes no inner product. *)
Definition read_factor (m : Z) : reader factor :=
  r <- count ;;
  rows <- for_each m (blank [] m) (fun P rows =>
    row <- for_each r [] (fun _ row =>
      x <- number ;;
      require (Z.abs x <? entry_limit) "an entry must be below 2^31 in size" ;; ret (x :: row)) ;;
    ret (set P row rows)) ;;
  ret (Build_factor r rows).

Definition read_leaf (format : Z) (I : instance) (r : path) : reader leaf :=
  let c := contract I r in
  start <- position ;;
  (if format =? 3
   then within "leaf"
          (m <- count ;; require (m =? classes c) "the count must be the number of classes")
   else ret tt) ;;
  D <- after "scale" at_least_one ;;
  E <- (if format =? 1 then ret 1 else after "gain" at_least_one) ;;
  y <- after "rows" (read_rows I (classes c)) ;;
  l <- read_inequalities format (stated I) c ;;
  F <- after "plus" (read_factor (classes c)) ;;
  H <- after "minus" (read_factor (classes c)) ;;
  ret (Build_leaf (line start) r c D E y l F H).

(* ---- What is read obeys the rules ---- *)

Lemma read_rows_signs I m :
  yields (read_rows I m) (fun _ y => full I = true \/ forall P, 0 <= get y P).
Proof.
  apply (yields_invariant (fun y => full I = true \/ forall P, 0 <= get y P)); [| | easy].
  - right; intros; now rewrite get_blank.
  - intros P y Y; read; destruct (full I); [now left |]; destruct Y as [| Y]; [easy |].
    right; intros Q; unfold set; rewrite get_update; destruct (P =? Q); [lia | easy].
Qed.

Lemma read_members_descend (R : Z -> Z -> Prop) m coefficient :
  (forall P, yields (coefficient P) (fun _ => R P)) ->
  yields (read_members m coefficient)
    (fun _ l => descending (m + 1) l /\ Forall (fun x => 1 <= fst x /\ R (fst x) (snd x)) l).
Proof.
  intros C; unfold read_members; read.
  apply (yields_invariant (fun l => descending (m + 1) l /\
                                    Forall (fun x => 1 <= fst x /\ R (fst x) (snd x)) l));
    [easy | | easy].
  intros _ l [D L]; read; apply (yields_weaken _ _ _ (C _)); intros _ b B; read.
  destruct l as [| [Q ?] l]; cbn in *; repeat (constructor; cbn); easy || lia || now inversion L.
Qed.

Lemma read_several_all (R : inequality -> Prop) one l :
  yields one (fun _ => R) -> Forall R l -> yields (read_several one l) (fun _ => Forall R).
Proof.
  intros One L; unfold read_several; read; apply (yields_invariant (Forall R)); [easy | | easy].
  intros; read; apply (yields_weaken _ _ _ One); intros; read; auto.
Qed.

Lemma read_inequalities_lawful format P c :
  yields (read_inequalities format P c) (fun _ => Forall (lawful P c)).
Proof.
  unfold read_inequalities; destruct (format =? 3); read.
  - eapply yields_weaken;
      [apply (read_several_all (lawful P c)); [| easy] | cbv beta; intros _ l L; read].
    + unfold read_hypermetric, read_multiplier; read.
      eapply yields_weaken; [apply (read_members_descend (fun _ _ => True)); intros; now read |].
      cbv beta; intros _ l [D _]; read; split; [lia | easy].
    + apply read_several_all; [| easy]; unfold read_load, read_multiplier; read.
      eapply yields_weaken;
        [apply (read_members_descend (fun Q a => a = get (class_weight c) Q)); intros; now read |].
      cbv beta; intros _ l' [D A]; read; repeat split; easy || lia.
  - apply read_several_all; [| easy]; unfold read_triangle, read_multiplier; read; cbn; lia.
Qed.

Lemma read_factor_any m : yields (read_factor m) (fun _ _ => True).
Proof.
  unfold read_factor; read.
  do 2 (apply (yields_invariant (fun _ => True)); intros; read; try easy).
Qed.

Theorem read_leaf_obeys format I r :
  yields (read_leaf format I r) (fun u L =>
    obeys I L /\ route L = r /\ (format <> 3 -> exists rest, u = field "scale" [] ++ rest)).
Proof.
  unfold read_leaf; read.
  apply (yields_weaken _ _ (fun u _ => format <> 3 -> u = []));
    [destruct (Z.eqb_spec format 3); now read | intros u _ Empty; read].
  apply (yields_weaken _ _ (fun _ E => 1 <= E));
    [destruct (format =? 1); read; lia | intros ? E ?; read].
  apply (yields_weaken _ _ _ (read_rows_signs _ _)); intros ? y ?; read.
  apply (yields_weaken _ _ _ (read_inequalities_lawful _ _ _)); intros ? l ?; read.
  do 2 (apply (yields_weaken _ _ _ (read_factor_any _)); intros ? ? _; read).
  split; [unfold obeys; cbn; repeat split; easy || lia |].
  split; [easy |]; intros ->%Empty; now eexists.
Qed.
