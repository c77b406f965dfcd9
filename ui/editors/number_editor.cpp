#include "model/base/dates.h"
#include "model/document/core_hints.h"
#include "ui/common/wheel_guard.h"
#include "ui/editors/controls.h"
#include "ui/editors/effect_changes.h"
#include "ui/editors/registry.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/typing_editor.h"

#include <QBoxLayout>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QSlider>

#include <cmath>

namespace sheetsmith::ui {
namespace {

/// The width that a LineInput needs for this text.
int charactersFor(const QString& text)
{
    const QFontMetrics metrics(QGuiApplication::font());
    return metrics.horizontalAdvance(text) / metrics.horizontalAdvance('0') + 1;
}

/// A number, typed with the locale's decimal sign or a point. Up and Down step it.
class NumberEditor : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(NumberEditor)

public:
    /// With a `frame`, the line goes at its start.
    NumberEditor(Binding& binding, const FieldNode& node, QWidget* frame = nullptr)
        : TypingEditor(binding, node)
    {
        const Json value = binding.value(node.path);
        const int digits = std::max(5, value.isNumber() ? int(value.numberText().size()) + 1 : 0);
        auto* line = new LineInput(severalOf(binding) ? std::max(digits, charactersFor(Editor::tr("varies"))) : digits);
        line->setAlignment(Qt::AlignCenter);
        line->setMaximumWidth(line->sizeHint().width() + 16);
        if (frame)
            rowLayout(frame)->addWidget(line);
        setInput(line, frame);
    }

protected:
    QString format(const Json& value) const override
    {
        return value.toString(value.numberText().replace('.', QLocale().decimalPoint()));
    }

    Result<Json> parse(const QString& text) const override
    {
        QString digits = text.trimmed();
        if (digits.isEmpty()) {
            if (field().isNullable() || field().isGuessed())
                return Json(nullptr);
            return field().isRequired() ? Result<Json>(Error{tr("Enter a number.")}) : Json();
        }
        // Where a point groups thousands, "1.000" could mean one or a thousand.
        static const QRegularExpression grouped("^-?[1-9]\\d{0,2}\\.\\d{3}$");
        if (QLocale().groupSeparator() == u"." && grouped.match(digits).hasMatch())
            return Error{tr("Write the number without thousands separators.")};
        digits.replace(QLocale().decimalPoint(), ".").replace(QChar(0x2212), '-');
        bool valid = false;
        const double number = digits.toDouble(&valid);
        if (!valid && field().option("mixed").toBool()) // other documents have text here
            return Json(text);
        if (!valid || !std::isfinite(number))
            return Error{tr("“%1” is not a number.").arg(text)};
        return Json(number);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key != Qt::Key_Up && key != Qt::Key_Down)
            return TypingEditor::eventFilter(watched, event);
        if (const Result<Json> now = text().isEmpty() ? effective() : parse(text())) {
            const double step = field().option("step").toNumber(
                field().typeName() == u"AlphaField" || field().typeName() == u"HueField" ? 0.05 : 1);
            double next = now->toNumber() + (key == Qt::Key_Up ? step : -step);
            next = std::min(std::max(next, field().option("min").toNumber(next)),
                            field().option("max").toNumber(HUGE_VAL));
            type(format(QString::number(next, 'g', 15).toDouble())); // so that 0.1 + 0.2 is 0.3
        }
        return true;
    }
};

/// The priority of an effect's change. While it has none, that of its type shows in grey.
class PriorityEditor final : public NumberEditor
{
public:
    using NumberEditor::NumberEditor;

protected:
    QString standInText() const override { return numberToText(defaultPriority(changeTypeAt(binding(), path()))); }
    void showSurroundings() override { static_cast<QLineEdit*>(widget())->setPlaceholderText(standInText()); }
};

/// Milliseconds since 1970, as a local date and time.
class TimeEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(TimeEditor)

public:
    TimeEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
    {
        setInput(new LineInput(charactersFor(QDateTime::currentDateTime().toString(pattern())) + 2));
    }

protected:
    QString format(const Json& value) const override
    {
        const QDateTime moment = value.isNumber() ? momentOf(value) : QDateTime();
        return moment.isValid() ? moment.toLocalTime().toString(pattern()) : value.toString(value.numberText());
    }

    Result<Json> parse(const QString& text) const override
    {
        if (text.trimmed().isEmpty())
            return Json(nullptr);
        // The line leaves out the seconds.
        if (text == format(stored()))
            return stored();
        const QDateTime moment = QDateTime::fromString(text.trimmed(), pattern());
        if (!moment.isValid())
            return Error{tr("Write the time like this: %1").arg(QDateTime::currentDateTime().toString(pattern()))};
        return Json(double(moment.toMSecsSinceEpoch()));
    }

private:
    static QString pattern()
    {
        static const QRegularExpression year("y+");
        return QLocale().dateFormat(QLocale::ShortFormat).replace(year, "yyyy") + " HH:mm";
    }
};

/// An angle, an opacity or a hue: the exact number, and a slider beside it.
class RangeEditor final : public NumberEditor
{
public:
    RangeEditor(Binding& binding, const FieldNode& node)
        : NumberEditor(binding, node, new QWidget)
        , m_slider(new WheelGuarded<QSlider>)
        , m_notchesPerUnit(field().typeName() == u"AngleField" ? 1 : 100)
    {
        // A full turn is the same as none, so the sliders of angles and hues stop short of it.
        m_slider->setMaximum(field().typeName() == u"AngleField" ? 359 : field().typeName() == u"HueField" ? 99 : 100);
        m_slider->setOrientation(Qt::Horizontal);
        m_slider->setTracking(false);
        m_slider->setAccessibleName(label());
        widget()->layout()->addWidget(m_slider);
        connect(m_slider, &QSlider::valueChanged, this, [this](int notch) { type(format(notch / m_notchesPerUnit)); });
    }

protected:
    void showPreview(const Json&) override
    {
        const QSignalBlocker quiet(m_slider);
        m_slider->setValue(qRound(std::clamp(effective().toNumber() * m_notchesPerUnit, 0.0, 360.0)));
    }

private:
    QSlider* m_slider;
    double m_notchesPerUnit;
};

} // namespace

Editor* createNumberEditor(Binding& binding, const FieldNode& node)
{
    if (core_hints::isTime(binding.schema().kind(), node.path))
        return new TimeEditor(binding, node);
    return new NumberEditor(binding, node);
}

Editor* createPriorityEditor(Binding& binding, const FieldNode& node)
{
    return new PriorityEditor(binding, node);
}

Editor* createRangeEditor(Binding& binding, const FieldNode& node)
{
    return new RangeEditor(binding, node);
}

} // namespace sheetsmith::ui
