(* [states] lets any tokens stand between the problem and the bounds. That leaves no choice of
   reading: a text states at most one claim. *)
From Coq Require Import String.
From Gpbound Require Import Sums.

Lemma numbers_end l : forall l' w w' r r',
  map Number l ++ Word w :: r = map Number l' ++ Word w' :: r' -> l = l' /\ w = w' /\ r = r'.
Proof.
  induction l as [| x l IH]; intros [| x' l'] w w' r r'; cbn; try easy; [now intros [= -> ->] |].
  now intros [= -> (-> & ?)%IH].
Qed.

Lemma edges_end (e : list (Z * Z * Z)) : forall e' r r', size e = size e' ->
  map Number (flat_map (fun '(i, j, w) => [i; j; w]) e) ++ r =
  map Number (flat_map (fun '(i, j, w) => [i; j; w]) e') ++ r' -> e = e'.
Proof.
  induction e as [| [[i j] w] e IH]; intros [| [[i' j'] w'] e'] r r'; try easy.
  rewrite !size_cons; intros Size [= -> -> -> E%IH]; [now subst | lia].
Qed.

Lemma opening_unique f f' P P' U U' r r' :
  opening f P U ++ r = opening f' P' U' ++ r' -> P = P' /\ U = U'.
Proof.
  destruct P, P'; unfold opening, field; rewrite <- !app_assoc; cbn -[list_byte_of_string].
  intros [= _ _ -> -> (-> & _ & [= -> Size E])%numbers_end].
  now rewrite (edges_end _ _ _ _ Size E).
Qed.

Lemma closing_unique L L' u u' r r' : r ++ closing L u = r' ++ closing L' u' -> L = L' /\ u = u'.
Proof.
  intros E%(f_equal (@rev _)); revert E; unfold closing, field.
  destruct u as [[p C] |], u' as [[p' C'] |]; rewrite !rev_app_distr; cbn;
    rewrite <- ?map_rev, <- ?app_assoc; cbn; try easy; [| now intros [= ->]].
  intros [= -> E].
  change (?l ++ Number ?z :: ?r) with (l ++ map Number [z] ++ r) in E.
  rewrite !app_assoc, <- !map_app in E; apply numbers_end in E as (E & _ & [= -> _]).
  apply app_inj_tail in E as [E%(f_equal (@rev _)) _]; rewrite !rev_involutive in E; now subst.
Qed.

Theorem states_one_claim text c c' : states text c -> states text c' -> c = c'.
Proof.
  intros (f & proof & E) (f' & proof' & E'); rewrite E in E'; clear E.
  destruct (opening_unique _ _ _ _ _ _ _ _ E'); rewrite !app_assoc in E'.
  destruct (closing_unique _ _ _ _ _ _ E'), c, c'; cbn in *; congruence.
Qed.
