//===- Polyhedron.cpp - Exact polyhedra and linear programs ---------------===//

#include "clpc/Domain/Polyhedron.h"
#include "llvm/ADT/StringMap.h"
#include <ppl.hh>

using namespace clpc;
namespace ppl = Parma_Polyhedra_Library;

// PPL turns the FPU to round upward when it starts, for domains we do not use.
[[maybe_unused]] static const bool RoundingRestored =
    (ppl::restore_pre_PPL_rounding(), true);

/// \p Expression times \p Factor, which makes it integral.
static ppl::Linear_Expression toPPL(const Linear &Expression,
                                    const mpq_class &Factor) {
  ppl::Linear_Expression Result(ppl::DENSE);
  mpq_class Product;
  auto Scaled = [&, IsOne = Factor == 1](const mpq_class &K) -> auto & {
    return std::as_const(IsOne ? K : Product = K * Factor).get_num();
  };
  for (const Linear::Monomial &M : llvm::reverse(Expression.terms()))
    ppl::add_mul_assign(Result, Scaled(M.Coefficient),
                        ppl::Variable(M.Variable));
  Result += Scaled(Expression.constant());
  return Result;
}

static ppl::Constraint toPPL(const Constraint &C) {
  ppl::Linear_Expression E = toPPL(C.Expression, C.Expression.integralFactor());
  return C.Is == Constraint::Zero ? E == 0 : E >= 0;
}

static std::vector<mpq_class> coordinatesOf(const ppl::Generator &G,
                                            size_t Dimensions) {
  std::vector<mpq_class> Result(Dimensions);
  for (size_t I = 0; I < G.space_dimension(); ++I) {
    Result[I] = G.coefficient(ppl::Variable(I));
    if (G.is_point())
      Result[I] /= G.divisor();
  }
  return Result;
}

struct Polyhedron::Impl {
  ppl::C_Polyhedron Set;
};

Polyhedron::Polyhedron(unsigned Dimensions, ArrayRef<Constraint> Bounds)
    : Self(new Impl{ppl::C_Polyhedron(Dimensions)}) {
  add(Bounds);
}
Polyhedron::Polyhedron(const Polyhedron &Other) : Self(new Impl(*Other.Self)) {}
Polyhedron::Polyhedron(Polyhedron &&) noexcept = default;
Polyhedron &Polyhedron::operator=(Polyhedron Other) {
  std::swap(Self, Other.Self);
  return *this;
}
Polyhedron::~Polyhedron() = default;

void Polyhedron::add(ArrayRef<Constraint> Bounds) {
  for (const Constraint &C : Bounds)
    Self->Set.add_constraint(toPPL(C));
}

static void appendKey(std::string &Key, long Number) {
  Key.append(reinterpret_cast<const char *>(&Number), sizeof Number);
}

/// False if a number is too large to be worth remembering.
static bool appendKey(std::string &Key, const Linear &Expression) {
  bool Fits = true;
  auto AppendNumber = [&](const mpq_class &K) {
    Fits &= K.get_num().fits_slong_p() && K.get_den().fits_slong_p();
    appendKey(Key, K.get_num().get_si());
    appendKey(Key, K.get_den().get_si());
  };
  appendKey(Key, Expression.terms().size());
  AppendNumber(Expression.constant());
  for (const Linear::Monomial &M : Expression.terms()) {
    appendKey(Key, M.Variable);
    AppendNumber(M.Coefficient);
  }
  return Fits;
}

/// Clauses have the same sizes in many modes and under many norms, so recent
/// images are remembered. One costs the same work each time, so that what fits
/// a budget does not depend on what came before.
Polyhedron Polyhedron::image(ArrayRef<Linear> Outputs, unsigned VariableCount,
                             ArrayRef<Constraint> Context) {
  using Weight = ppl::Weightwatch_Traits;
  constexpr size_t MaxRemembered = 2000, MaxKey = 4000;
  static llvm::StringMap<std::pair<Polyhedron, Weight::Threshold>> Recent;
  unsigned Count = Outputs.size();
  std::string Key;
  appendKey(Key, Count);
  appendKey(Key, VariableCount);
  bool Fits = true;
  for (const Linear &Output : Outputs)
    Fits &= appendKey(Key, Output);
  for (const Constraint &C : Context) {
    Key += static_cast<char>(C.Is);
    Fits &= appendKey(Key, C.Expression);
  }
  if (auto It = Recent.find(Key); Fits && It != Recent.end()) {
    Weight::weight += It->second.second;
    ppl::maybe_abandon();
    return It->second.first;
  }

  Weight::Threshold Start = Weight::get();
  Polyhedron Image(Count + VariableCount, {});
  for (auto [Index, Output] : llvm::enumerate(Outputs))
    Image.add(
        Constraint::equal(Linear::variable(Index), Output.shifted(Count)));
  for (const Constraint &C : Context)
    Image.add(Constraint{C.Expression.shifted(Count), C.Is});
  Image.Self->Set.remove_higher_space_dimensions(Count);
  if (Recent.size() == MaxRemembered)
    Recent.clear();
  if (Fits && Key.size() <= MaxKey)
    Recent.try_emplace(Key, Image, Weight::get() - Start);
  return Image;
}

void Polyhedron::join(const Polyhedron &Other) {
  Self->Set.poly_hull_assign(Other.Self->Set);
}

void Polyhedron::widen(const Polyhedron &Older, ArrayRef<Constraint> Limits) {
  ppl::Constraint_System Kept;
  for (const Constraint &C : Limits)
    Kept.insert(toPPL(C));
  Self->Set.limited_H79_extrapolation_assign(Older.Self->Set, Kept);
}

bool Polyhedron::isEmpty() const { return Self->Set.is_empty(); }

bool Polyhedron::contains(const Polyhedron &Other) const {
  return Self->Set.contains(Other.Self->Set);
}

Constraints Polyhedron::constraints() const {
  if (isEmpty())
    return {Constraint::falsity()};
  Constraints Result;
  for (const ppl::Constraint &C : Self->Set.minimized_constraints()) {
    Linear Expression(mpq_class(C.inhomogeneous_term()));
    for (unsigned I = 0; I < C.space_dimension(); ++I)
      if (const mpz_class &K = C.coefficient(ppl::Variable(I)); K != 0)
        Expression.addTerm(I, K);
    Result.push_back({std::move(Expression), C.is_equality()
                                                 ? Constraint::Zero
                                                 : Constraint::NonNegative});
  }
  return Result;
}

std::vector<Generator> Polyhedron::generators() const {
  std::vector<Generator> Result;
  for (const ppl::Generator &G : Self->Set.minimized_generators())
    Result.push_back({G.is_point() ? Generator::Point
                      : G.is_ray() ? Generator::Ray
                                   : Generator::Line,
                      coordinatesOf(G, Self->Set.space_dimension())});
  return Result;
}

struct LinearProgram::Impl {
  ppl::MIP_Problem Problem;
};

LinearProgram::LinearProgram(unsigned Dimensions, ArrayRef<Constraint> Bounds)
    : Self(new Impl{ppl::MIP_Problem(Dimensions)}) {
  // The default pricing rule computes with floats.
  Self->Problem.set_control_parameter(ppl::MIP_Problem::PRICING_TEXTBOOK);
  add(Bounds);
}
LinearProgram::LinearProgram(const LinearProgram &Other)
    : Self(new Impl(*Other.Self)) {}
LinearProgram &LinearProgram::operator=(LinearProgram Other) {
  std::swap(Self, Other.Self);
  return *this;
}
LinearProgram::~LinearProgram() = default;

void LinearProgram::add(ArrayRef<Constraint> Bounds) {
  for (const Constraint &C : Bounds)
    Self->Problem.add_constraint(toPPL(C));
}

bool LinearProgram::isFeasible() const {
  return Self->Problem.is_satisfiable();
}

std::optional<mpq_class> LinearProgram::minimum(const Linear &Objective) {
  mpq_class Factor = Objective.integralFactor();
  Self->Problem.set_objective_function(toPPL(Objective, Factor));
  Self->Problem.set_optimization_mode(ppl::MINIMIZATION);
  if (Self->Problem.solve() != ppl::OPTIMIZED_MIP_PROBLEM)
    return std::nullopt;
  mpq_class Value;
  Self->Problem.optimal_value(Value.get_num(), Value.get_den());
  Value.canonicalize();
  return Value / Factor;
}

std::optional<mpq_class> LinearProgram::maximum(const Linear &Objective) {
  std::optional<mpq_class> Value = minimum(Objective * -1);
  if (Value)
    *Value = -*Value;
  return Value;
}

std::vector<mpq_class> LinearProgram::solution() const {
  return coordinatesOf(Self->Problem.feasible_point(),
                       Self->Problem.space_dimension());
}

bool LinearProgram::entailsNonNegative(const Linear &Expression) {
  std::optional<mpq_class> Least = minimum(Expression);
  return Least ? *Least >= 0 : !isFeasible();
}

namespace {
struct OutOfBudget : ppl::Throwable {
  void throw_me() const override { throw *this; }
  /// PPL raises the exception of the highest priority.
  int priority() const { return 0; }
};
} // namespace

bool clpc::runWithin(Budget &Limit, function_ref<void()> Work) {
  using Weight = ppl::Weightwatch_Traits;
  if (Limit.left() == 0)
    return Limit.spend();
  Weight::Threshold Start = Weight::get();
  OutOfBudget Signal;
  bool Finished = true;
  try {
    ppl::Threshold_Watcher<Weight> Watcher(
        Limit.left(), ppl::abandon_expensive_computations, Signal);
    Work();
  } catch (const OutOfBudget &) {
    Finished = false;
  }
  ppl::abandon_expensive_computations = nullptr;
  Limit.spend(Finished ? std::min<uint64_t>(Weight::get() - Start, Limit.left())
                       : Limit.left() + 1);
  return Finished;
}
