(* The checker and its theorem. Statement.v defines [sound]. *)
From Gpbound Require Import Reader Report ReadFile Lexer.

(* This ties the theorem to the program. [start], [step] and [finish] are extracted to OCaml, and
   driver.ml puts them together in this way. *)
Definition check (limited : bool) (text : list Byte.byte) : verdict :=
  finish (fold_left (step limited) text (start limited)).

Definition accepts (limited : bool) (text : list Byte.byte) : option report :=
  match check limited text with Valid r => Some r | Faulty _ => None end.

Theorem checker_is_sound : forall limited, sound (accepts limited).
Proof.
  intros limited text r; unfold accepts; destruct (check _ _) as [r' |] eqn:R;
    [intros [= ->] | easy].
  apply lexer_runs in R as [Report R]; cbn [start waiting in_comment letters rev] in R.
  apply (read_file_sound limited _ _ (fun _ c => Finished c)) in R.
  destruct R as (used & [|] & _ & c & Tokens & (Truth & format & name & proof & ? & ->) & R);
    [| easy].
  cbn in R; subst c; split; [| rewrite Report; now apply report_holds].
  rewrite app_nil_r in Tokens; apply app_inj_tail in Tokens as [Tokens _].
  now exists format, name, proof.
Qed.

(* The driver stops reading at a refusal, which cannot make it accept a part of a file. *)
Theorem refusal_is_final s r : is_refused s = true -> finish s <> Valid r.
Proof.
  unfold is_refused, finish, end_word; destruct (letters s); cbn; now destruct (waiting s).
Qed.
