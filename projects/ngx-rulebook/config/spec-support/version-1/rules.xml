<?xml version="1.0" encoding="UTF-8"?>
<!-- Version 1 of the format. Every release must read this file as it stands, so never edit it. -->
<rulebook version="1">
  <ruleSet name="text"><ofType type="string"/><maxLength max="5" unit="grapheme"/></ruleSet>
  <ruleSet name="line">
    <field name="sku"><pattern pattern="[A-Z]\d+"/><pattern regex="^a" flags="i" name="series"/></field>
    <field name="qty"><firstFailure><integer/><range min="1" max="99"/></firstFailure></field>
    <field name="price"><convert parser="toNumber" locale="de"><min min="0.5" exclusive="true"/></convert></field>
  </ruleSet>
  <ruleSet name="order">
    <field name="id"><uuid isDisplayable="false" source="sales"/></field>
    <field name="name"><minLength min="9"/><use ruleSet="text" priority="-1"/></field>
    <field name="contact"><any><email/><url protocols="https sip"/></any></field>
    <field name="confirm"><sameAs field="contact" severity="Warning"/></field>
    <field name="country">
      <oneOf>
        <value>DE</value>
        <value type="string">1</value>
        <value type="number">2</value>
        <value type="boolean">true</value>
        <value type="null"/>
      </oneOf>
      <notEquals><value type="number">1</value></notEquals>
    </field>
    <field name="vatId">
      <when field="isCompany">
        <if><isTrue/></if>
        <then><required message="Enter the USt-IdNr. für “Firmen”." tags="draft final"/></then>
        <otherwise><isNil/></otherwise>
      </when>
    </field>
    <field name="total"><max maxField="limit"/></field>
    <field name="due"><tiers><all><isNotNil/><minDate minField="placed"/></all><maxDate max="2030-12-31"/></tiers></field>
    <field name="coupon"><optional><not><equals value="TEST"/></not></optional></field>
    <field name="lines"><unique key="sku"/><each><use ruleSet="line"/></each></field>
    <field name="payment">
      <byKey key="kind">
        <case value="card"><rules><field name="isExpired"><isFalse/></field></rules></case>
        <otherwise/>
      </byKey>
    </field>
    <firstMatch>
      <case field="total">
        <if><min min="100"/></if>
        <then>
          <approved level="2"><param name="at"><value>lines</value><value type="number">0</value></param></approved>
        </then>
      </case>
      <otherwise/>
    </firstMatch>
  </ruleSet>
</rulebook>
