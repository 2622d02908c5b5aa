(* The checker and its theorem. Statement.v defines [sound]. *)
From Gpbound Require Import Reader ReadFile Lexer.

Definition check (limited : bool) (text : list Byte.byte) : verdict :=
  finish (fold_left (step limited) text (start limited)).

Definition accepts (limited : bool) (text : list Byte.byte) : option claim :=
  match check limited text with Valid c => Some c | Faulty _ => None end.

Theorem checker_is_sound : forall limited, sound (accepts limited).
Proof.
  intros limited text c; unfold accepts; destruct (check _ _) as [c' |] eqn:R;
    [intros [= ->] | easy].
  apply lexer_runs in R; cbn [start waiting in_comment letters rev] in R.
  apply (read_file_sound limited _ _ (fun _ c => Finished c)) in R.
  destruct R as (used & [|] & _ & c' & Tokens & (Holds & format & proof & ->) & R); [| easy].
  cbn in R; subst c'; split; [| easy]; exists format, proof.
  rewrite app_nil_r, !app_assoc in Tokens; apply app_inj_tail in Tokens as [Tokens _].
  now rewrite app_assoc.
Qed.
