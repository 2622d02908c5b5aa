(* [states] lets almost any tokens stand between the problem and the bounds. That leaves no choice
   of reading: a text states at most one claim. *)
From Coq Require Import String.
From Gpbound Require Import Sums.

Lemma numbers_end l : forall l' w w' r r',
  map Number l ++ Word w :: r = map Number l' ++ Word w' :: r' -> l = l' /\ w = w' /\ r = r'.
Proof.
  induction l as [| x l IH]; intros [| x' l'] w w' r r'; cbn; try easy; [now intros [= -> ->] |].
  now intros [= -> (-> & ?)%IH].
Qed.

(* The tokens start with one of these words. *)
Definition starts (names : list string) (r : list token) : Prop :=
  exists name rest, In name names /\ r = field name [] ++ rest.

Lemma starts_given name names o r : starts names r -> starts (name :: names) (given name o ++ r).
Proof.
  destruct o; [eexists name, _; now split; [left |] |].
  intros (x & rest & ? & ->); exists x, rest; now split; [right |].
Qed.

Lemma starts_otherwise name names r : ~ In name names -> ~ starts names (field name [] ++ r).
Proof.
  intros New (x & rest & X & [= E%(f_equal string_of_list_byte) _]).
  rewrite !string_of_list_byte_of_string in E; now subst.
Qed.

Lemma numbers_unique names l l' r r' : starts names r -> starts names r' ->
  map Number l ++ r = map Number l' ++ r' -> l = l' /\ r = r'.
Proof.
  intros (x & ? & _ & ->) (x' & ? & _ & ->); cbn -[list_byte_of_string].
  now intros (-> & -> & ->)%numbers_end.
Qed.

Lemma given_unique name names o o' r r' : given name o ++ r = given name o' ++ r' ->
  starts names r -> starts names r' -> ~ In name names -> o = o' /\ r = r'.
Proof.
  intros E R R' New; destruct o, o'; cbn [given] in E; [| | | easy].
  - injection E as E; now apply (numbers_unique names) in E as [-> ->].
  - cbn in E; subst r'; now apply starts_otherwise in R'.
  - cbn in E; subst r; now apply starts_otherwise in R.
Qed.

Lemma pair_list_unique l : forall l', pair_list l = pair_list l' -> l = l'.
Proof.
  intros l' [= _ E]; revert l' E; induction l as [| [x y] l IH]; intros [| [x' y'] l']; try easy.
  now intros [= -> -> ->%IH].
Qed.

Lemma pairs_unique o o' : option_map pair_list o = option_map pair_list o' -> o = o'.
Proof. destruct o, o'; try easy; cbn; intros E; f_equal; apply pair_list_unique; congruence. Qed.

Lemma objective_unique names o o' r r' : objective_text o ++ r = objective_text o' ++ r' ->
  starts names r -> starts names r' -> ~ In "objective"%string names -> o = o' /\ r = r'.
Proof.
  intros E R R' New; pose proof (fun r => starts_otherwise _ _ r New) as Other.
  destruct o, o'; cbn -[pair_list] in E; try discriminate; try (split; congruence);
    try (subst; now apply Other in R || apply Other in R').
  revert E; generalize (pair_list_unique loops loops0);
    generalize (pair_list loops), (pair_list loops0).
  intros l l' Same [= -> -> E]; now apply (numbers_unique names) in E as [->%Same ->].
Qed.

Lemma edges_end (e : list (Z * Z * Z)) : forall e' r r', size e = size e' ->
  map Number (flat_map (fun '(i, j, w) => [i; j; w]) e) ++ r =
  map Number (flat_map (fun '(i, j, w) => [i; j; w]) e') ++ r' -> e = e' /\ r = r'.
Proof.
  induction e as [| [[i j] w] e IH]; intros [| [[i' j'] w'] e'] r r'; try easy.
  rewrite !size_cons; intros Size [= -> -> -> [-> ->]%IH]; [easy | lia].
Qed.

Lemma graph_unique f f' G G' U U' r r' :
  graph_text f G U ++ r = graph_text f' G' U' ++ r' -> G = G' /\ U = U' /\ r = r'.
Proof.
  destruct G, G'; unfold graph_text, field; rewrite <- !app_assoc; cbn -[list_byte_of_string].
  intros [= _ _ -> -> (-> & _ & [= -> Size E])%numbers_end].
  now destruct (edges_end _ _ _ _ Size E) as [-> ->].
Qed.

Lemma opening_unique f f' P P' r r' : opening f P ++ r = opening f' P' ++ r' ->
  starts first_words r -> starts first_words r' -> P = P'.
Proof.
  unfold opening; rewrite <- !app_assoc; intros (? & ? & E)%graph_unique R R'.
  eapply objective_unique in E as [? E]; [| repeat apply starts_given; eassumption .. | ].
  2: cbn; intuition discriminate.
  do 4 (eapply given_unique in E as [? E];
        [| repeat apply starts_given; eassumption .. | cbn; intuition discriminate]).
  destruct P, P'; cbn in *; f_equal; auto using pairs_unique.
Qed.

Lemma closing_unique c c' r r' : about c = about c' -> r ++ closing c = r' ++ closing c' -> c = c'.
Proof.
  destruct c as [P L u], c' as [P' L' u']; cbn [about]; intros <- E%(f_equal (@rev _)); revert E.
  unfold closing, field; cbn [about limit found].
  destruct u as [[p C] |], u' as [[p' C'] |]; rewrite !rev_app_distr; cbn;
    rewrite <- ?map_rev, <- ?app_assoc; cbn;
    [| now destruct (maximised P) .. | now intros [= ->]].
  intros [= -> E].
  change (?l ++ Number ?z :: ?r) with (l ++ map Number [z] ++ r) in E.
  rewrite !app_assoc, <- !map_app in E; apply numbers_end in E as (E & _ & [= -> _]).
  apply app_inj_tail in E as [E%(f_equal (@rev _)) _]; rewrite !rev_involutive in E; now subst.
Qed.

Theorem states_one_claim text c c' : states text c -> states text c' -> c = c'.
Proof.
  intros (f & w & proof & W & E) (f' & w' & proof' & W' & E'); rewrite E in E'; clear E.
  assert (Same : about c = about c') by (apply (opening_unique _ _ _ _ _ _ E'); red; eauto).
  rewrite !app_assoc in E'; exact (closing_unique _ _ _ _ Same E').
Qed.
