package dev.reprise.report.render;

import dev.reprise.report.document.Rich;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.SimpleSequence;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows templates our records as plain data, and each {@link Rich} in the template's own format.
 */
record RecordWrapper(boolean tex) implements ObjectWrapper {
  private static final ClassValue<Map<String, Method>> PROPERTIES =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> properties = new HashMap<>();
          for (Method method : type.getDeclaredMethods()) {
            if (method.getParameterCount() == 0
                && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0) {
              method.setAccessible(true);
              properties.put(method.getName(), method);
            }
          }
          return properties;
        }
      };

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value == null || value instanceof TemplateModel) {
      return (TemplateModel) value;
    } else if (value instanceof Rich rich) {
      return tex
          ? TexFormat.INSTANCE.fromMarkup(rich.tex())
          : HTMLOutputFormat.INSTANCE.fromMarkup(rich.html());
    } else if (value instanceof Optional<?> optional) {
      return wrap(optional.orElse(null));
    } else if (value instanceof Number number) {
      return new SimpleNumber(number);
    } else if (value instanceof Boolean flag) {
      return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    } else if (value instanceof Collection<?> items) {
      return new SimpleSequence(items, this);
    } else if (value instanceof Map<?, ?> map) {
      return new SimpleHash(new TreeMap<>(map), this);
    }
    return value instanceof Record fields
        ? new Fields(fields, this)
        : new SimpleScalar(value.toString());
  }

  private record Fields(Record owner, RecordWrapper wrapper) implements TemplateHashModel {
    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Method property = PROPERTIES.get(owner.getClass()).get(name);
      try {
        return property == null ? null : wrapper.wrap(property.invoke(owner));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }
}
