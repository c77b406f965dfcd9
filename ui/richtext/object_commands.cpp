#include "ui/richtext/object_commands.h"

#include "ui/dialogs/document_picker.h"
#include "ui/editors/asset_chooser.h"
#include "ui/editors/binding.h"
#include "ui/editors/prompt.h"
#include "ui/richtext/commands.h"
#include "ui/richtext/text_input.h"

#include <QMenu>
#include <QPointer>
#include <QRegularExpression>

namespace sheetsmith::ui {
namespace {

/// People leave out "https://" and "mailto:".
QString completedAddress(const QString& typed)
{
    static const QRegularExpression mail(R"(^[^\s@/:]+@[^\s@/:]+$)");
    static const QRegularExpression site(R"(^[\w-]+(\.[\w-]+)+(:\d+)?([/?#]|$))",
                                         QRegularExpression::UseUnicodePropertiesOption);
    if (mail.match(typed).hasMatch())
        return "mailto:" + typed;
    return site.match(typed).hasMatch() ? "https://" + typed : typed;
}

} // namespace

void ObjectCommands::askForAddress() const
{
    const QString current = richtext::hrefAt(edit->textCursor());
    askText(edit, {tr("Web Link"), tr("The web or mail address:"), current}, [*this, current](const QString& answer) {
        if (answer == current)
            return QString();
        const QString href = completedAddress(answer.trimmed());
        if (!href.isEmpty() && !RichView::canOpen(href))
            return tr("An address starts with https://, http:// or mailto:.");
        edit->run([&](QTextCursor& cursor) { richtext::setHref(cursor, href); });
        return QString();
    });
}

void ObjectCommands::pickDocument(const std::function<void(const QString&)>& take) const
{
    auto* picker = new DocumentPicker(edit->binding().world(), {}, edit->window());
    QObject::connect(picker, &DocumentPicker::picked, edit, [take](const Uuid& uuid) { take(uuid.toString()); });
    picker->open();
}

void ObjectCommands::askForDocument() const
{
    pickDocument([*this](const QString& uuid) {
        edit->run([&](QTextCursor& cursor) {
            DocumentLink link{uuid, cursor.selectedText()};
            // What cannot be a label is not replaced by one.
            if (!std::all_of(link.label.cbegin(), link.label.cend(), [](QChar each) {
                    return each != QChar::ObjectReplacementCharacter && each != QChar::ParagraphSeparator &&
                           each != QChar::LineSeparator && !each.isNonCharacter();
                })) {
                cursor.setPosition(cursor.selectionEnd());
                link.label.clear();
            }
            if (link.label.isEmpty())
                link.label = edit->targets().find(link).value_or(Entry()).name;
            richtext::insertDocumentLink(cursor, link.text());
        });
    });
}

void ObjectCommands::askForImage() const
{
    const QPointer<RichEdit> alive = edit;
    const QString source = chooseImage(edit->window(), edit->binding().world(), {});
    if (alive && !source.isEmpty())
        alive->run([&](QTextCursor& cursor) { richtext::insertObject(cursor, {"img", {{"src", source}}}); });
}

void ObjectCommands::replaceObject(const std::function<void(QTextCursor&)>& command) const
{
    edit->run([&](QTextCursor& cursor) {
        if (const QTextCursor object = edit->objectAtCursor(); !object.isNull()) {
            cursor = object;
            command(cursor);
        }
    });
}

void ObjectCommands::addTo(QMenu& menu) const
{
    const QTextCursor object = edit->objectAtCursor();
    const QTextCharFormat format = object.isNull() ? QTextCharFormat() : object.charFormat();
    if (format.objectType() == LinkObject) {
        addForLink(menu, DocumentLink::parse(format.stringProperty(LinkProperty)));
    } else if (const QString href = richtext::hrefAt(edit->textCursor()); !href.isEmpty()) {
        menu.addAction(tr("Open Link"), edit, [*this, href] { edit->openAddress(href); })
            ->setEnabled(RichView::canOpen(href));
        menu.addAction(tr("Change Address…"), edit, [*this] { askForAddress(); });
        menu.addAction(tr("Remove Link"), edit,
                       [*this] { edit->run([](QTextCursor& cursor) { richtext::setHref(cursor, {}); }); });
    }
    if (format.objectType() == KeptObject) {
        if (const prose::Element element = edit->richDocument().element(format.intProperty(ElementProperty));
            element.tag == u"img")
            addForImage(menu, element);
    }
    menu.addSeparator();
}

void ObjectCommands::addForLink(QMenu& menu, const DocumentLink& link) const
{
    const auto replace = [*this](const DocumentLink& changed) {
        replaceObject([&](QTextCursor& cursor) { richtext::insertDocumentLink(cursor, changed.text()); });
    };
    menu.addAction(tr("Open Link"), edit, [*this, link] { edit->openDocument(link); })
        ->setEnabled(edit->targets().find(link).has_value());
    menu.addAction(tr("Change Label…"), edit, [*this, link, replace] {
        askText(edit, {tr("Link"), tr("The label, or nothing for the document's name:"), link.label},
                [link, replace](const QString& label) {
                    replace({link.target, label, link.word});
                    return QString();
                });
    });
    menu.addAction(tr("Change Target…"), edit, [*this, link, replace] {
        pickDocument([link, replace](const QString& uuid) { replace({uuid, link.label}); });
    });
    menu.addAction(tr("Remove Link"), edit, [*this, link] {
        replaceObject([&](QTextCursor& cursor) { richtext::typeText(cursor, edit->targets().caption(link)); });
    });
}

void ObjectCommands::changeImage(prose::Element image, const QList<html::Attribute>& changes) const
{
    prose::Element changed{"img", std::move(image.attributes)};
    for (const html::Attribute& change : changes)
        changed.setAttribute(change.name, change.value.isEmpty() ? QString() : change.value);
    replaceObject([&](QTextCursor& cursor) { richtext::insertObject(cursor, changed); });
}

void ObjectCommands::addForImage(QMenu& menu, const prose::Element& image) const
{
    menu.addAction(tr("Describe Image…"), edit, [*this, image] {
        askText(edit, {tr("Image"), tr("The text for those who cannot see the image:"), image.attribute("alt")},
                [*this, image](const QString& text) {
                    changeImage(image, {{"alt", text}});
                    return QString();
                });
    });
    menu.addAction(tr("Image Width…"), edit, [*this, image] {
        askText(edit,
                {tr("Image"), tr("The width in pixels, or nothing for the image's own:"), image.attribute("width")},
                [*this, image](const QString& width) {
                    if (!width.trimmed().isEmpty() && width.toInt() <= 0)
                        return tr("The width must be a whole number above zero.");
                    prose::Element unsized = image;
                    unsized.setStyle("width", {});
                    unsized.setStyle("height", {});
                    changeImage(unsized, {{"width", width.trimmed()}, {"height", {}}});
                    return QString();
                });
    });
}

} // namespace sheetsmith::ui
