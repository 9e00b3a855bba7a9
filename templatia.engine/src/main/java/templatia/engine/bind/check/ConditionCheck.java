package templatia.engine.bind.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import templatia.engine.bind.context.Binding;
import templatia.engine.bind.context.PartUses;
import templatia.engine.model.TypeModel;
import templatia.engine.model.Types;
import templatia.engine.plan.scope.BranchCondition;
import templatia.engine.plan.scope.Part;

/** Lists the values that a part's conditions tell apart, and checks that a parse can find each. */
final class ConditionCheck {
  private final Binding binding;
  private final Part part;
  private final List<PartUses.Use> uses;

  ConditionCheck(Binding binding, Part part) {
    this.binding = binding;
    this.part = part;
    this.uses = binding.usage.within(part);
  }

  void fillAndCheck() {
    fill(part.domain);
    if (!binding.checksReading()
        || part.link == Part.Relation.COMPUTED
        || binding.usage.undecided.contains(part)) {
      return;
    }
    Set<List<Boolean>> seen = new HashSet<>();
    for (Object value : part.domain) {
      List<Boolean> outcomes = new ArrayList<>();
      for (BranchCondition condition : part.conditions) {
        outcomes.add(condition.holds(value));
      }
      // Text that is in no branch leaves a map without the key.
      boolean isNoKey =
          part.isUntyped()
              && !outcomes.contains(true)
              && !binding.usage.testedWithElse.contains(part);
      if (!isRead(value)
          && !isNoKey
          && (BranchCondition.OTHER.equals(value) || !seen.add(outcomes))) {
        binding.problems.add(
            part.conditions.get(0).span,
            ("Several values of " + part.path + " give the same text, so a parse cannot tell")
                + (" which it was. Add the placeholder {" + part.path + "}, give each value a")
                + " branch, or use RENDER_ONLY.");
        return;
      }
    }
  }

  private void fill(List<Object> domain) {
    boolean testsPresence = false;
    boolean compares = false;
    for (BranchCondition condition : part.conditions) {
      testsPresence |= condition.expected == null;
      compares |= condition.expected != null;
    }
    TypeModel type = part.content;
    boolean isFlag = type == null ? uses.isEmpty() && !compares : Types.is(type, Boolean.class);
    if (isFlag) {
      domain.add(true);
      domain.add(false);
    } else if (type != null && type.kind() == TypeModel.Declaration.ENUM) {
      for (TypeModel.EnumConstant constant : type.constants()) {
        domain.add(constant.value());
      }
    } else {
      for (BranchCondition condition : part.conditions) {
        if (condition.expected != null && !domain.contains(condition.expected)) {
          domain.add(condition.expected);
        }
      }
      domain.add(BranchCondition.OTHER);
    }
    if (part.isOptional() || (!isFlag && (testsPresence || type == null))) {
      domain.add(null);
    }
  }

  private boolean isRead(Object value) {
    for (PartUses.Use use : uses) {
      if (use.region().allows(part, value)) {
        return true;
      }
    }
    return false;
  }
}
