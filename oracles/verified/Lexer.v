(* The checker, as a state that takes one byte at a time. It hands each token to the reader. *)
From Coq Require Import Strings.Byte.
From Gpbound Require Import Reader Limits Report ReadFile.

(* ---- The token of a word ---- *)

(* The values are bound outside the function, as extracted code computes a numeral at each use. *)
Definition digit_value : byte -> option Z :=
  let d2 := Some 2 in let d3 := Some 3 in let d4 := Some 4 in let d5 := Some 5 in
  let d6 := Some 6 in let d7 := Some 7 in let d8 := Some 8 in let d9 := Some 9 in
  fun c => match c with
           | "0" => Some 0 | "1" => Some 1 | "2" => d2 | "3" => d3 | "4" => d4
           | "5" => d5 | "6" => d6 | "7" => d7 | "8" => d8 | "9" => d9 | _ => None
           end%byte.

Definition ten : Z := 10.

Fixpoint decimal (value : Z) (digits : list byte) : option Z :=
  match digits with
  | [] => Some value
  | c :: rest => match digit_value c with
                 | Some d => decimal (ten * value + d) rest
                 | None => None
                 end
  end.

Definition quick_token (word : list byte) : token :=
  let negative := Byte.eqb (hd " "%byte word) "-" in
  match (if negative then tl word else word) with
  | [] => Word word
  | digits => match decimal 0 digits with
              | Some z => Number (if negative then - z else z)
              | None => Word word
              end
  end.

Lemma decimal_value digits : forall value, decimal value digits =
  if forallb (fun c => (0 <=? digit c) && (digit c <=? 9)) digits
  then Some (fold_left (fun value c => 10 * value + digit c) digits value) else None.
Proof.
  induction digits as [| c rest IH]; intros; cbn [decimal forallb fold_left]; [easy |].
  replace (digit_value c) with (if (0 <=? digit c) && (digit c <=? 9) then Some (digit c) else None)
    by now destruct c.
  destruct ((0 <=? _) && _); [apply IH | easy].
Qed.

Lemma quick_token_of word : quick_token word = token_of word.
Proof.
  unfold quick_token, token_of; destruct (Byte.eqb _ _); [destruct (tl word) | destruct word];
    try easy; rewrite decimal_value; now destruct (forallb _ _);
      [cbn [size length]; rewrite ?Z.mul_1_l |].
Qed.

(* ---- The state ---- *)

Record state := {
  waiting : machine;
  in_comment : bool;
  previous : byte;
  letters : list byte;  (* of the word so far, last first *)
  digits : Z; others : Z;  (* among them *)
  this_line : Z;
  token_bytes : Z;
  last_line : Z (* that has a token *) }.

Definition start (limited : bool) : state :=
  {| waiting := read_file limited no_field (Build_place 1 0) (fun _ c => Finished c);
     in_comment := false; previous := " "; letters := []; digits := 0; others := 0;
     this_line := 1; token_bytes := 0; last_line := 1 |}.

Definition feed (m : machine) (here : place) (t : token) : machine :=
  match m with
  | Next _ continue => continue here t
  | Finished _ => Refused (broken here "end" "nothing may follow")
  | Refused _ => m
  end.

Definition end_word (s : state) (c : byte) (comment : bool) (line : Z) : state :=
  match letters s with
  | [] => Build_state (waiting s) comment c [] 0 0 line (token_bytes s) (last_line s)
  | _ => let bytes := token_bytes s + 1 in
         let t := quick_token (reverse (letters s)) in
         Build_state (feed (waiting s) (Build_place (this_line s) bytes) t) comment c [] 0 0 line
           bytes (this_line s)
  end.

Definition add_letter (s : state) (c : byte) (digits others : Z) : state :=
  {| waiting := waiting s; in_comment := false; previous := c; letters := c :: letters s;
     digits := digits; others := others;
     this_line := this_line s; token_bytes := token_bytes s + 1; last_line := last_line s |}.

(* The word "end" has been read. *)
Definition is_complete (s : state) : bool :=
  match waiting s with Next name _ => String.eqb name no_field | _ => false end.

Definition field_of (s : state) : string :=
  match waiting s with Next name _ => if is_complete s then "end" else name | _ => no_field end.

(* No further byte can change the verdict. *)
Definition is_refused (s : state) : bool := match waiting s with Refused _ => true | _ => false end.

Definition refuse (s : state) (past_limit : bool) (name rule : string) (amount : option Z)
    : state :=
  if is_refused s then s
  else Build_state (Refused (Build_fault past_limit (this_line s) name rule amount))
         false " " [] 0 0 0 0 0.

Definition before (x y : byte) : bool := Ascii.ltb (Ascii.ascii_of_byte x) (Ascii.ascii_of_byte y).
Definition is_printable (c : byte) : bool := before " " c && before c "127".

(* What could move a terminal's cursor: ASCII's controls, and U+0080 to U+009F in UTF-8. *)
Definition is_control (previous c : byte) : bool :=
  (before c " " && negb (Byte.eqb c "009" || Byte.eqb c "013")) || Byte.eqb c "127" ||
  (Byte.eqb previous "194" && before "127" c && before c "160").

Definition step (limited : bool) (s : state) (c : byte) : state :=
  if Byte.eqb c "010" then end_word s c false (this_line s + 1)
  else if Byte.eqb (previous s) "013"
  then refuse s false "line end" "a line feed must follow a carriage return" None
  else if in_comment s && is_control (previous s) c
  then refuse s false "comment" "a control character must not stand here" None
  else if in_comment s || Byte.eqb c "#" then end_word s c true (this_line s)
  else if is_space c then end_word s c false (this_line s)
  else match digit_value c with
       | Some _ => if limited && (digits s =? most_digits)
                   then refuse s true (field_of s) "more digits in a number than the limit of"
                          (Some most_digits)
                   else add_letter s c (digits s + 1) (others s)
       | None => if negb (is_printable c)
                 then refuse s false (field_of s) "the file must be plain ASCII text" None
                 else if others s =? most_letters
                 then refuse s false (field_of s) "the word is too long" None
                 else add_letter s c (digits s) (others s + 1)
       end.

Inductive verdict := Valid (r : report) | Faulty (f : fault).

(* A cut can break any rule, since it may leave a part of the last word or number. *)
Definition truncated (f : fault) : fault :=
  if past_limit f then f
  else Build_fault false (at_line f) (in_field f) "the file ends too early: it is truncated" None.

Definition finish (s : state) : verdict :=
  let last := end_word s " " false (this_line s) in
  let here := Build_place (last_line last) (token_bytes last + 1) in
  match feed (waiting last) here (Word []) with
  | Finished c => Valid (report_of c)
  | Refused f => Faulty (if is_refused s || is_complete s || is_complete last then f
                         else truncated f)
  | Next name _ => Faulty (truncated (broken here name ""))
  end.

(* ---- The reader is given the text's tokens, and then the empty word ---- *)

Lemma feed_runs m here t rest c : runs (feed m here t) rest c -> runs m (t :: rest) c.
Proof. destruct m; cbn; [now destruct rest .. | now exists here]. Qed.

Lemma end_word_runs s b comment line rest c : runs (waiting (end_word s b comment line)) rest c ->
  runs (waiting s)
    (map token_of (match rev (letters s) with [] => [] | _ => [rev (letters s)] end) ++ rest) c.
Proof.
  unfold end_word; destruct (letters s) as [| x l]; [easy |]; cbn [waiting].
  rewrite quick_token_of, reverse_rev; intros R%feed_runs; cbn [rev] in *; now destruct (rev l).
Qed.

Lemma refuse_stops s b name rule z tokens c : ~ runs (waiting (refuse s b name rule z)) tokens c.
Proof. unfold refuse, is_refused; destruct (waiting s) eqn:E; rewrite ?E; now destruct tokens. Qed.

Theorem lexer_runs limited text r : forall s, finish (fold_left (step limited) text s) = Valid r ->
  r = report_of r /\
  runs (waiting s) (map token_of (words (in_comment s) (rev (letters s)) text) ++ [Word []]) r.
Proof.
  induction text as [| x text IH]; intros s; cbn [fold_left words].
  - unfold finish; destruct (feed _ _ _) eqn:F; try easy; intros [= <-]; split; [easy |].
    eapply end_word_runs, feed_runs; now rewrite F.
  - intros [Report R]%IH; split; [easy |]; clear IH; unfold step in R.
    assert (E : forall comment line, in_comment (end_word s x comment line) = comment /\
                                     letters (end_word s x comment line) = [])
      by (intros; unfold end_word; now destruct (letters s)).
    destruct (Byte.eqb x "010");
      [| destruct (Byte.eqb (previous s) _); [now apply refuse_stops in R |];
         destruct (in_comment s && _); [now apply refuse_stops in R |];
         destruct (in_comment s || _); [| destruct (is_space x)]].
    1-3: rewrite map_app, <- app_assoc; rewrite (proj1 (E _ _)), (proj2 (E _ _)) in R;
      exact (end_word_runs _ _ _ _ _ _ R).
    destruct (digit_value x);
      [destruct (limited && _) | destruct (negb _); [| destruct (others s =? _)]];
      exact R || now apply refuse_stops in R.
Qed.
