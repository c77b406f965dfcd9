#include "ui/editors/permissions.h"

#include "model/document/records.h"
#include "ui/editors/editor.h"
#include "ui/editors/field_view.h"
#include "ui/editors/several_binding.h"
#include "ui/editors/shape.h"

#include <QAbstractButton>
#include <QAbstractSlider>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace sheetsmith::ui {
namespace {

Json withoutUnreadable(const Access& access, Access::Level level, const DocumentSchema& schema, const FieldNode& node,
                       const Json& value)
{
    Json shown = value;
    const QStringList keys = node.field->typeName() == u"EmbeddedCollectionField" ? QStringList() : value.keys();
    for (auto key = keys.rbegin(); key != keys.rend(); ++key) {
        const FieldNode child = schema.child(node, value, *key);
        shown.set(*key, access.mayRead(*child.field, level)
                            ? withoutUnreadable(access, level, schema, child, value[*key])
                            : Json());
    }
    return shown;
}

void lockControl(QWidget& control)
{
    QPalette flat = control.palette();
    if (flat.color(QPalette::Base).alpha() > 0)
        flat.setColor(QPalette::Base, flat.color(QPalette::Window));
    if (auto* line = qobject_cast<QLineEdit*>(&control)) {
        line->setReadOnly(true);
        line->setPalette(flat);
    } else if (auto* text = qobject_cast<QPlainTextEdit*>(&control)) {
        text->setReadOnly(true);
        text->setPalette(flat);
    } else if (qobject_cast<QAbstractButton*>(&control) || qobject_cast<QComboBox*>(&control) ||
               (qobject_cast<QAbstractSlider*>(&control) && !qobject_cast<QScrollBar*>(&control))) {
        // A value must stay legible, which the colour of a disabled control is not.
        for (const QPalette::ColorRole role : {QPalette::Text, QPalette::ButtonText, QPalette::WindowText})
            flat.setColor(QPalette::Disabled, role, flat.color(QPalette::Active, role));
        control.setPalette(flat);
        control.setEnabled(control.property("onlyReads").toBool());
    }
    control.setAcceptDrops(false);
}

} // namespace

Access::Level levelOf(const World& world, const Uuid& uuid)
{
    const Access access = world.access();
    if (access.isAdmin())
        return Access::Level::Owner;
    const Result<Json> top = world.source(uuid.top());
    // A record that is not stored yet belongs to whoever is filling it in.
    return !top && isRecord(uuid) ? Access::Level::Owner : access.levelOf(uuid, top.valueOr({}));
}

bool mayRead(const Binding& binding, const Path& path)
{
    if (const SeveralBinding* several = severalOf(binding); several && several->hides(path))
        return false;
    const Access access = binding.world().access();
    return access.isAdmin() ||
           access.mayReadAt(binding.holder(), binding.value({}), path, levelOf(binding.world(), binding.holder()));
}

QString whyReadOnly(const Binding& binding, const Path& path)
{
    if (const SeveralBinding* several = severalOf(binding); several && !several->whyLocked(path).isEmpty())
        return several->whyLocked(path);
    const World& world = binding.world();
    const Access access = world.access();
    const Access::Level level = levelOf(world, binding.holder());
    if (!access.mayEdit(binding.holder(), level))
        return Editor::tr("Only its owner or a game master may change this document.");
    if (!access.mayWriteAt(binding.holder(), binding.value({}), path, level)) {
        const bool isForOwner = access.mayWriteAt(binding.holder(), binding.value({}), path, Access::Level::Owner);
        const Json rule = binding.schema().nodeAt(path, binding.value({})).field->option("access");
        const QString role = rule.toString(rule["w"].toString("admin"));
        if (isForOwner)
            return Editor::tr("Only its owner or a game master may change this field.");
        return QStringList{"admin", "owner", "anyone", access.role()}.contains(role)
                   ? Editor::tr("Only a game master may change this field.")
                   : Editor::tr("Changing this field takes the role “%1” or a higher one.").arg(role);
    }
    return world.session().isViewing ? Editor::tr("Nothing can be changed while you view the world as another user.")
                                     : QString();
}

void lockInputs(Editor& editor)
{
    QWidget& root = *editor.widget();
    const FieldNode& node = editor.node();
    if (QWidget* add = root.findChild<QAbstractButton*>("add:" + pathText(node.path)))
        add->hide();
    // The fields in a group lock themselves, and its headings must still unfold.
    if (holdsFields(*node.field) && root.objectName() == pathText(node.path) && !qobject_cast<QLineEdit*>(&root) &&
        !qobject_cast<QPlainTextEdit*>(&root))
        return;
    if (root.findChild<FieldView*>())
        return;
    lockControl(root);
    for (QWidget* control : root.findChildren<QWidget*>())
        lockControl(*control);
}

Preparation readablePart(const World& world, Preparation preparation)
{
    const Access access = world.access();
    for (auto each = preparation.begin(); each != preparation.end() && !access.isAdmin(); ++each) {
        const Uuid& uuid = each.key();
        const Access::Level level = levelOf(world, uuid);
        const SchemaPtr schema = world.schemaOf(uuid.kind(), each->data);
        each->influences.removeIf(
            [&](const Influence& influence) { return !access.mayReadAt(uuid, each->data, influence.path, level); });
        each->start = withoutUnreadable(access, level, *schema, schema->root(), each->start);
        each->data = withoutUnreadable(access, level, *schema, schema->root(), each->data);
    }
    return preparation;
}

} // namespace sheetsmith::ui
