//===- Server.cpp - The language server -----------------------------------===//

#include "Server.h"
#include "Channel.h"
#include "Document.h"
#include "Worker.h"
#include <csignal>
#include <list>
#include <map>
#include <poll.h>

using namespace clpc;
using llvm::json::Array;
using llvm::json::Object;
using llvm::json::Value;

namespace {
/// The protocol's error codes.
enum Failure : int32_t {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InternalError = -32603,
  NotInitialized = -32002,
  Cancelled = -32800,
  ContentModified = -32801,
};

struct Job {
  std::string Uri;
  /// The request that it answers. Null for diagnostics.
  Value Id;
  Object Position{};
  std::unique_ptr<Worker> Running{};
};

class Server {
public:
  Server(int Input, int Output, StringRef Version)
      : Input(Input), Output(Output), Version(Version) {}

  int run();

private:
  void send(Object Message) {
    Exited |= !writeAll(Output, frameMessage(std::move(Message)));
  }
  void reply(const Value &Id, Value Result) {
    send(Object{{"id", Id}, {"result", std::move(Result)}});
  }
  void refuse(const Value &Id, Failure Code, StringRef Why) {
    send(Object{
        {"id", Id},
        {"error", Object{{"code", static_cast<int>(Code)}, {"message", Why}}}});
  }

  void receive(StringRef Body);
  void answer(const Value &Id, StringRef Method, const Object &Parameters);
  void notice(StringRef Method, const Object &Parameters);
  void drop(function_ref<bool(const Job &)> IsStale, Failure Code);
  void start(Job &Next);
  void finish(const Job &Done);

  int Input, Output;
  StringRef Version;
  bool Initialized = false, ShutDown = false, Exited = false;
  std::map<std::string, Document, std::less<>> Open;
  /// The first few are running.
  std::list<Job> Jobs;
};
} // namespace

static constexpr size_t MaxWorkers = 4;

static StringRef uriOf(const Object &Parameters) {
  const Object *Named = Parameters.getObject("textDocument");
  return Named ? Named->getString("uri").value_or("") : "";
}

static Object publication(Object Parameters) {
  return Object{{"method", "textDocument/publishDiagnostics"},
                {"params", std::move(Parameters)}};
}

void Server::answer(const Value &Id, StringRef Method,
                    const Object &Parameters) {
  constexpr int Incremental = 2;
  if (ShutDown)
    return refuse(Id, InvalidRequest, "the server has shut down");
  if (Method == "initialize") {
    Initialized = true;
    Object Sync{{"openClose", true}, {"change", Incremental}, {"save", true}};
    return reply(Id, Object{{"capabilities",
                             Object{{"positionEncoding", "utf-16"},
                                    {"textDocumentSync", std::move(Sync)},
                                    {"hoverProvider", true}}},
                            {"serverInfo", Object{{"name", "clpc-lsp"},
                                                  {"version", Version}}}});
  }
  if (!Initialized)
    return refuse(Id, NotInitialized, "the server has not been initialized");
  if (Method == "shutdown") {
    ShutDown = true;
    drop([](const Job &) { return true; }, Cancelled);
    return reply(Id, nullptr);
  }
  if (Method != "textDocument/hover")
    return refuse(Id, MethodNotFound, "no such method");
  const Object *Position = Parameters.getObject("position");
  if (!Position || !Open.contains(uriOf(Parameters)))
    return reply(Id, nullptr);
  Jobs.push_back({uriOf(Parameters).str(), Id, *Position});
}

void Server::drop(function_ref<bool(const Job &)> IsStale, Failure Code) {
  Jobs.remove_if([&](const Job &Each) {
    bool Stale = IsStale(Each);
    if (Stale && Each.Id != nullptr)
      refuse(Each.Id, Code,
             Code == Cancelled ? "cancelled" : "the document has changed");
    return Stale;
  });
}

void Server::notice(StringRef Method, const Object &Parameters) {
  Exited |= Method == "exit";
  if (const Value *Id = Parameters.get("id");
      Id && *Id != nullptr && Method == "$/cancelRequest")
    drop([&](const Job &Each) { return Each.Id == *Id; }, Cancelled);
  std::string Uri = uriOf(Parameters).str();
  if (!Initialized || ShutDown || Uri.empty() ||
      !Method.consume_front("textDocument/did"))
    return;
  const Object &Named = *Parameters.getObject("textDocument");
  if (Method == "Open")
    Open[Uri] = {Uri, Named.getString("text").value_or("").str()};
  auto Own = Open.find(Uri);
  if (Own == Open.end())
    return;
  if (Method == "Save") {
    // The other open files may load this one.
    drop([](const Job &Each) { return Each.Id == nullptr; }, Cancelled);
    for (const auto &[Each, Text] : Open)
      Jobs.push_back({Each, nullptr});
    return;
  }
  drop([&](const Job &Each) { return Each.Uri == Uri; }, ContentModified);
  if (Method == "Close") {
    Open.erase(Own);
    return send(publication(Object{{"uri", Uri}, {"diagnostics", Array()}}));
  }
  if (const Array *Changes = Parameters.getArray("contentChanges"))
    for (const Value &Each : *Changes)
      if (const Object *Event = Each.getAsObject())
        Own->second.change(*Event);
  Own->second.Version =
      Named.getInteger("version").value_or(Own->second.Version);
  Jobs.push_back({Uri, nullptr});
}

void Server::receive(StringRef Body) {
  llvm::Expected<Value> Parsed = llvm::json::parse(Body);
  if (!Parsed)
    return refuse(nullptr, ParseError, llvm::toString(Parsed.takeError()));
  const Object *Message = Parsed->getAsObject();
  if (!Message)
    return refuse(nullptr, InvalidRequest, "a message must be an object");
  const Object None, *Parameters = Message->getObject("params");
  const Value *Id = Message->get("id");
  if (std::optional<StringRef> Method = Message->getString("method");
      Method && Id && *Id != nullptr)
    answer(*Id, *Method, Parameters ? *Parameters : None);
  else if (Method)
    notice(*Method, Parameters ? *Parameters : None);
}

void Server::start(Job &Next) {
  const Document &Own = Open.at(Next.Uri);
  Next.Running = std::make_unique<Worker>([&] {
    return frameMessage(
        Next.Id == nullptr
            ? publication(Own.diagnose())
            : Object{{"id", Next.Id}, {"result", Own.hover(Next.Position)}});
  });
}

void Server::finish(const Job &Done) {
  if (Done.Running->Result)
    Exited |= !writeAll(Output, *Done.Running->Result);
  else if (Done.Id != nullptr)
    refuse(Done.Id, InternalError, "the analysis failed");
  else
    send(publication(Object{
        {"uri", Done.Uri},
        {"diagnostics",
         Array{Object{
             {"range", Object{{"start", Object{{"line", 0}, {"character", 0}}},
                              {"end", Object{{"line", 0}, {"character", 0}}}}},
             {"source", "clpc"},
             {"message", "the analysis failed; clpc --check may say why"}}}}}));
}

int Server::run() {
  std::signal(SIGPIPE, SIG_IGN);
  for (MessageReader Reader; !Exited;) {
    SmallVector<pollfd> Files{{Input, POLLIN, 0}};
    for (auto It = Jobs.begin(); It != Jobs.end() && Files.size() <= MaxWorkers;
         ++It) {
      if (!It->Running)
        start(*It);
      Files.push_back({It->Running->file(), POLLIN, 0});
    }
    bool Failed =
        llvm::any_of(Files, [](const pollfd &Each) { return Each.fd < 0; });
    if (poll(Files.data(), Files.size(), Failed ? 0 : -1) < 0)
      continue;
    // What the client has said may make a result stale, so it comes first.
    if (Files.front().revents) {
      std::string Bytes = readSome(Input);
      Reader.add(Bytes);
      Exited = Bytes.empty();
      for (std::optional<std::string> Body; !Exited && (Body = Reader.next());)
        receive(*Body);
      continue;
    }
    auto It = Jobs.begin();
    for (const pollfd &Each : llvm::drop_begin(Files))
      if ((Each.revents || Each.fd < 0) && It->Running->advance()) {
        finish(*It);
        It = Jobs.erase(It);
      } else {
        ++It;
      }
  }
  return ShutDown ? 0 : 1;
}

int clpc::runServer(int Input, int Output, StringRef Version) {
  return Server(Input, Output, Version).run();
}
