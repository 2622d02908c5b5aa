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

(* The figures come from the checker. All that happens here is to place the point. *)
let figure : Checker.figure -> string = function
  | Fraction (above, below) -> Z.to_string above ^ "/" ^ Z.to_string below
  | Decimal (digits, places) ->
    let places = Z.to_int places in
    let padded = String.make places '0' ^ Z.to_string (Z.abs digits) in
    let point = String.length padded - places in
    let rec kept (k : int) : int =
      if k > 0 && padded.[point + k - 1] = '0' then kept (k - 1) else k in
    (if Z.sign digits < 0 then "-" else "") ^ Z.to_string (Z.of_substring padded ~pos:0 ~len:point)
    ^ (if kept places = 0 then "" else "." ^ String.sub padded point (kept places))

let bound : Checker.figure list -> string = function
  | [] -> "none: no partition is given, and none need exist"
  | first :: rest ->
    String.concat "" (figure first :: List.map (fun x -> " (exactly " ^ figure x ^ ")") rest)

let print_edges (label : string) (edges : ('ends * Z.t) list) (unit : Z.t) : unit =
  let total = List.fold_left (fun sum (_, weight) -> Z.add sum weight) Z.zero edges in
  Printf.printf "%-12s %d, of total weight %s\n" label (List.length edges)
    (figure (Checker.exact_figure total unit))

let print_graph ({ graph_of = { weights; edges; _ }; u; goal; _ } : Checker.problem) : unit =
  Printf.printf "vertices     %d, of total weight %a\n" (List.length weights) Z.output
    (List.fold_left Z.add Z.zero weights);
  print_edges "edges" edges u;
  match goal with
  | Modularity (_, _, loops) -> if loops <> [] then print_edges "loops" loops u
  | MinCut | MaxCut | CliquePartition | ClusterEditing -> ()

let print_constraints
    ({ graph_of = { k; w; _ }; capacities; fixed; together; apart; _ } : Checker.problem) : unit =
  let count (pairs : (Z.t * Z.t) list option) : int = List.length (Checker.items_of pairs) in
  Printf.printf "groups       at most %a, each of weight at most %a\n" Z.output k Z.output w;
  capacities |> Option.iter (fun capacities ->
      print_string "capacities  ";
      List.iter (Printf.printf " %a" Z.output) capacities;
      print_char '\n');
  if count fixed + count together + count apart > 0 then
    Printf.printf "constraints  %d fixed, %d together, %d apart\n" (count fixed) (count together)
      (count apart)

let print_objective (problem : Checker.problem) : unit =
  let print (name : string) : unit =
    Printf.printf "objective    %s, %s\n" name
      (if Checker.maximised problem then "maximised" else "minimised") in
  match problem.goal with
  | MinCut -> ()
  | MaxCut -> print "max-cut"
  | CliquePartition -> print "clique-partition"
  | ClusterEditing -> print "cluster-editing"
  | Modularity (p, q, _) -> print ("modularity at resolution " ^ figure (Checker.exact_figure p q))

let print_report ({ claimed = { about; _ }; lower; upper; optimal } : Checker.report) : unit =
  print_string "valid certificate\n";
  print_graph about;
  print_constraints about;
  print_objective about;
  Printf.printf "lower bound  %s\nupper bound  %s\n" (bound lower) (bound upper);
  if optimal then print_string "the partition is optimal\n"

let report (name : string) : Checker.verdict -> status = function
  | Valid report -> print_report report; Valid
  | Faulty { past_limit; at_line; in_field; rule; amount } ->
    let text (letters : char list) : string = String.of_seq (List.to_seq letters) in
    let place = name ^ ":" ^ Z.to_string at_line in
    let amount = match amount with Some z -> " " ^ Z.to_string z | None -> "" in
    let problem = text in_field ^ ": " ^ text rule ^ amount in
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
