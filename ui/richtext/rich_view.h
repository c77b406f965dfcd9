#pragma once

#include "ui/richtext/decorations.h"
#include "ui/richtext/document_link.h"

#include <QTextEdit>

namespace sheetsmith::ui {

class Binding;
class KeptPainter;

/// Shows rich text, and follows its links. RichEdit adds the editing.
class RichView : public QTextEdit
{
    Q_OBJECT

public:
    explicit RichView(Binding& binding);

    /// The cursor stays by the text that it was in. Input past the limits is refused, and changes nothing.
    Status load(const QString& html);
    /// Shows another text from its start, or else why it cannot.
    void preview(const QString& html);
    RichDocument& richDocument() const { return *m_document; }
    Binding& binding() const { return m_binding; }
    LinkTargets& targets() const { return *m_targets; }
    const QList<Decoration>& decorations();

    void openDocument(const DocumentLink& link);
    /// Only http, https and mailto addresses open.
    void openAddress(const QString& href);
    static bool canOpen(const QString& href);

protected:
    /// The position of the character under a point of the viewport; -1 if there is none.
    int characterAt(const QPoint& point) const;

    QMimeData* createMimeDataFromSelection() const override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    QPoint scrolled() const;
    QString hrefOf(const QTextCharFormat& format) const;
    /// What a click with these modifiers would open.
    std::optional<DocumentLink> documentLinkAt(int position, Qt::KeyboardModifiers modifiers) const;
    QString toolTipAt(int position) const;

    Binding& m_binding;
    RichDocument* m_document;
    LinkTargets* m_targets;
    KeptPainter* m_kept;
    std::optional<QList<Decoration>> m_decorations;
    /// Where the button went down, while that may still become a click.
    std::optional<QPoint> m_pressed;
};

} // namespace sheetsmith::ui
