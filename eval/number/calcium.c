// The only file that sees Calcium.
#define SIGFOLD_WITH_CALCIUM
#include "eval/number/recipe.h"

/// cos(q*pi) = (z^m + z^-m)/2 with z = exp(i*pi/turn) and m = q*turn. Writing every such cosine in one root of
/// unity keeps them in a single number field, where zero is decided by polynomial arithmetic.
static void set_cos_pi(ca_t result, const fmpq_t q, const ca_t z, ulong turn, ca_ctx_t context) {
  const ulong m = fmpz_fdiv_ui(fmpq_numref(q), 2 * turn) * (turn / fmpz_get_ui(fmpq_denref(q))) % (2 * turn);
  ca_t conjugate;
  ca_init(conjugate, context);
  ca_pow_ui(result, z, m, context);
  ca_pow_ui(conjugate, z, 2 * turn - m, context);
  ca_add(result, result, conjugate, context);
  ca_div_ui(result, result, 2, context);
  ca_clear(conjugate, context);
}

/// A root of a rational is entered as the algebraic number that it is; ca_pow_fmpq would leave most roots formal.
static void set_power(ca_t result, const ca_t x, const fmpq_t q, ca_ctx_t context) {
  qqbar_t algebraic;
  qqbar_init(algebraic);
  const int is_root = !fmpz_is_one(fmpq_denref(q));
  if (is_root && fmpz_equal_ui(fmpq_denref(q), 2)) {
    ca_sqrt(result, x, context);
    ca_pow_fmpz(result, result, fmpq_numref(q), context);
  } else if (is_root && ca_get_qqbar(algebraic, x, context)) {
    qqbar_root_ui(algebraic, algebraic, fmpz_get_ui(fmpq_denref(q)));
    ca_set_qqbar(result, algebraic, context);
    ca_pow_fmpz(result, result, fmpq_numref(q), context);
  } else {
    ca_pow_fmpq(result, x, q, context);
  }
  qqbar_clear(algebraic);
}

static void set_formal_root(ca_t result, const ca_t x, const fmpq_t q, ca_ctx_t context) {
  if (fmpz_equal_ui(fmpq_denref(q), 2)) {
    ca_sqrt_inert(result, x, context);
  } else {
    ca_t exponent;
    ca_init(exponent, context);
    ca_set_fmpz(exponent, fmpq_denref(q), context);
    ca_inv(exponent, exponent, context);
    _ca_function_fxy(result, CA_Pow, x, exponent, context);
    ca_clear(exponent, context);
  }
  ca_pow_fmpz(result, result, fmpq_numref(q), context);
}

/// The full test, when all else fails, takes formal roots apart after all. This one stops short of that.
static truth_t is_zero_as_it_stands(const ca_t x, ca_ctx_t context) {
  truth_t is_zero = ca_is_zero_check_fast(x, context);
  qqbar_t algebraic;
  qqbar_init(algebraic);
  if (is_zero == T_UNKNOWN && ca_get_qqbar(algebraic, x, context))
    is_zero = qqbar_is_zero(algebraic) ? T_TRUE : T_FALSE;
  qqbar_clear(algebraic);
  return is_zero;
}

static void set_root_of_unity(ca_t result, ulong turn, ca_ctx_t context) {
  qqbar_t algebraic;
  qqbar_init(algebraic);
  qqbar_exp_pi_i(algebraic, 1, turn);
  ca_set_qqbar(result, algebraic, context);
  qqbar_clear(algebraic);
}

enum ZeroTest sigfold_calcium_is_zero(const struct RecipeStep* steps, size_t count, ulong turn) {
  ca_ctx_t context;
  ca_ctx_init(context);
  context->options[CA_OPT_POW_LIMIT] = WORD_MAX;
  // From 16 bits on, the search for factors can reach FLINT's quadratic sieve.
  context->options[CA_OPT_SMOOTH_LIMIT] = 15;
  ca_ptr values = _ca_vec_init((slong)count + 1, context);
  ca_ptr z = values + count;
  set_root_of_unity(z, turn, context);

  bool has_formal_step = false;
  for (size_t i = 0; i < count; ++i) {
    const struct RecipeStep* step = steps + i;
    has_formal_step |= step->is_formal;
    ca_ptr result = values + i;
    ca_srcptr x = values + step->x;
    ca_srcptr y = values + step->y;
    switch (step->op) {
      case kRealConstant: ca_set_fmpq(result, step->q, context); break;
      case kRealPiTimes:
        ca_pi(result, context);
        ca_mul_fmpq(result, result, step->q, context);
        break;
      case kRealCosPi: set_cos_pi(result, step->q, z, turn, context); break;
      case kRealAdd: ca_add(result, x, y, context); break;
      case kRealMultiply: ca_mul(result, x, y, context); break;
      case kRealPower: (step->is_formal ? set_formal_root : set_power)(result, x, step->q, context); break;
      case kRealExp:
        if (step->is_formal) {
          _ca_function_fx(result, CA_Exp, x, context);
        } else {
          ca_exp(result, x, context);
        }
        break;
      case kRealLog: ca_log(result, x, context); break;
      case kRealCos: ca_cos(result, x, context); break;
      case kRealSin: ca_sin(result, x, context); break;
      case kRealAtan:
        if (step->is_formal) {
          _ca_function_fx(result, CA_Atan, x, context);
        } else {
          ca_atan(result, x, context);
        }
        break;
      case kRealGamma: _ca_function_fx(result, CA_Gamma, x, context); break;
      case kRealZeta: _ca_function_fx(result, CA_RiemannZeta, x, context); break;
      case kRealEuler: ca_euler(result, context); break;
      case kRealForgotten: ca_unknown(result, context); break;
    }
  }

  const truth_t is_zero = (has_formal_step ? is_zero_as_it_stands : ca_check_is_zero)(values + count - 1, context);
  _ca_vec_clear(values, (slong)count + 1, context);
  ca_ctx_clear(context);
  if (is_zero == T_UNKNOWN) return kCannotTell;
  return is_zero == T_TRUE ? kIsZero : kIsNotZero;
}
