<rulebook version="1">
  <ruleSet name="line">
    <field name="sku"><startsWith prefix="A-"/></field>
    <field name="qty"><range min="1" max="99"/><multipleOf step="6" message="Order in packs of {step}."/></field>
  </ruleSet>
  <ruleSet name="order">
    <field name="name"><required message="Enter a name."/></field>
    <field name="vatId">
      <when field="isCompany"><if><isTrue/></if><then><required/></then></when>
    </field>
    <field name="lines"><each><use ruleSet="line"/></each></field>
  </ruleSet>
</rulebook>
