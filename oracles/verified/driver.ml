(* gpbound-check-verified. Only this file and stubs.c are not proved. They fold Checker.step over
   the bytes of the file, as [check] in Soundness.v does, and print the verdict. *)

type status = Valid | Invalid | Usage | No_verdict

let code : status -> int = function Valid -> 0 | Invalid -> 1 | Usage -> 2 | No_verdict -> 4

let program : string = Filename.basename Sys.argv.(0)

let help : string = {|Usage: gpbound-check-verified [--no-limits] CERTIFICATE
Check a certificate of bounds for graph partitioning, with a checker that is proved sound
in Coq, and print the problem and the bounds that it proves. The name - is standard input.

  --no-limits   check it however long that takes; otherwise gpbound-check's limits apply
  --help        show this text
  --version     show the version

Exit status:
  0  the certificate is valid; nothing else gives 0, not even --help
  1  it is invalid; the message names the line and the rule
  2  nothing was checked: bad usage, or a file that is compressed or cannot be read
  4  no verdict: past a limit, out of memory, or a failed write

Examples:
  gpbound-check-verified mesh.cert
  zcat mesh.cert.gz | gpbound-check-verified -
|}

let complain (status : status) (message : string) : status =
  (try prerr_endline (program ^ ": " ^ message) with Sys_error _ -> ());
  status

(* ---- Printing ---- *)

(* count / unit exactly: as a decimal if it has one, else as a fraction. A unit of b bits holds
   fewer than b twos and fives, so b places are enough if any are. *)
let exact (count : Z.t) (unit : Z.t) : string =
  let power (places : int) : Z.t = Z.pow (Z.of_int 10) places in
  let scaled = Z.mul (Z.abs count) (power (Z.numbits unit)) in
  if not (Z.divisible scaled unit) then Z.to_string count ^ "/" ^ Z.to_string unit
  else
    let whole, part = Z.div_rem (Z.divexact scaled unit) (power (Z.numbits unit)) in
    (* The added 1 keeps the leading zeros. *)
    let places = Z.to_string (Z.add (power (Z.numbits unit)) part) in
    let rec last (k : int) : int = if places.[k] = '0' then last (k - 1) else k in
    let length = last (String.length places - 1) in
    (if Z.sign count < 0 then "-" else "") ^ Z.to_string whole
    ^ (if length = 0 then "" else "." ^ String.sub places 1 length)

let print_claim ({ about = { k; w; weights; edges }; u; lower; upper } : Checker.claim) : unit =
  let edge_weight = List.fold_left (fun sum (_, weight) -> Z.add sum weight) Z.zero edges in
  print_string "valid certificate\n";
  Printf.printf "vertices     %d, of total weight %a\n" (List.length weights) Z.output
    (List.fold_left Z.add Z.zero weights);
  Printf.printf "edges        %d, of total weight %s\n" (List.length edges) (exact edge_weight u);
  Printf.printf "groups       at most %a, each of weight at most %a\n" Z.output k Z.output w;
  Printf.printf "lower bound  %s\n" (exact lower u);
  match upper with
  | None -> print_string "upper bound  none: no partition is given, and none need exist\n"
  | Some (_, cut) ->
    Printf.printf "upper bound  %s\n" (exact cut u);
    if Z.equal lower cut then print_string "the partition is optimal\n"

let report (name : string) : Checker.verdict -> status = function
  | Valid claim -> print_claim claim; Valid
  | Faulty { past_limit; at_line; in_field; rule; figure } ->
    let text (letters : char list) : string = String.of_seq (List.to_seq letters) in
    let place = name ^ ":" ^ Z.to_string at_line in
    let figure = match figure with Some z -> " " ^ Z.to_string z | None -> "" in
    let problem = text in_field ^ ": " ^ text rule ^ figure in
    if past_limit
    then complain No_verdict (place ^ ": not checked: " ^ problem ^ "; --no-limits lifts it")
    else complain Invalid (place ^ ": invalid certificate: " ^ problem)

(* ---- Reading ---- *)

(* The next bytes of the file: fewer than asked for only at its end. *)
let read (channel : in_channel) (count : int) : string =
  let buffer = Buffer.create count in
  (try Buffer.add_channel buffer channel count with End_of_file -> ());
  Buffer.contents buffer

let rec verdict (limited : bool) (channel : in_channel) (state : Checker.state) (bytes : string)
  : Checker.verdict =
  let state = String.fold_left (fun state c -> Checker.step limited state c) state bytes in
  if bytes = "" || Checker.is_refused state then Checker.finish state
  else verdict limited channel state (read channel 1024)

let check_channel (limited : bool) (name : string) (channel : in_channel) : status =
  match
    let first = read channel 2 in
    if first = "\x1f\x8b" then None
    else Some (verdict limited channel (Checker.start limited) first)
  with
  | Some verdict -> report name verdict
  | None -> complain Usage (name ^ ": compressed; use zcat FILE | " ^ program ^ " -")
  | exception Sys_error reason -> complain Usage (name ^ ": cannot read it: " ^ reason)

let usage () : status = prerr_string help; Usage

let check (limited : bool) (name : string) : status =
  if name = "-" then check_channel limited "standard input" stdin
  else if String.starts_with ~prefix:"-" name then usage ()
  else
    match open_in_bin name with
    | channel -> check_channel limited name channel
    | exception Sys_error reason -> complain Usage reason

let run : string array -> status = function
  | [| _; "--help" |] -> print_string help; Usage
  | [| _; "--version" |] -> print_endline (program ^ " " ^ Version.number); Usage
  | [| _; name |] -> check true name
  | [| _; "--no-limits"; name |] | [| _; name; "--no-limits" |] -> check false name
  | _ -> usage ()

external exit_on_abort : unit -> unit = "verified_exit_on_abort"

let () =
  exit_on_abort ();
  (* Most long integers die young. These settings save a quarter of the time on a large file. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  let status =
    try
      let status = run Sys.argv in
      flush stdout;
      status
    with
    | Out_of_memory | Stack_overflow -> complain No_verdict "out of memory"
    | Sys_error reason -> complain No_verdict ("standard output: " ^ reason)
  in
  (* Or exit would try a failed write again, and raise. *)
  List.iter close_out_noerr [ stdout; stderr ];
  exit (code status)
