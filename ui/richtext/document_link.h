#pragma once

#include "model/base/result.h"
#include "model/document/entry.h"

#include <QHash>
#include <QObject>

class QRegularExpression;

namespace sheetsmith::ui {

class Binding;

/// The parts of "@UUID[target#anchor]{label}", and of the older "@Actor[id or name]" and "@Compendium[…]".
struct DocumentLink {
    /// With its anchor.
    QString target;
    QString label = {};
    /// What follows the "@".
    QString word = "UUID";

    /// Matches a whole link.
    static const QRegularExpression& pattern();
    static DocumentLink parse(const QString& text);
    QString uuid() const { return target.section('#', 0, 0).trimmed(); }
    QString text() const;
};

/// Finds what the links of one text lead to, when first asked, and again after the world has changed.
class LinkTargets : public QObject
{
    Q_OBJECT

public:
    LinkTargets(Binding& binding, QObject* parent);

    /// Nothing if the link is broken.
    std::optional<Entry> find(const DocumentLink& link);
    /// Its label, or else its target's name.
    QString caption(const DocumentLink& link);

signals:
    void changed(bool captionsToo);

private:
    Result<Entry> resolve(const DocumentLink& link) const;

    Binding& m_binding;
    QHash<QString, std::optional<Entry>> m_found;
    bool m_gaveNames = false;
};

} // namespace sheetsmith::ui
