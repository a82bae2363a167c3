<aspectj>
  <aspects>
    <aspect name="stateful.Woven$Recording"/>
  </aspects>
  <weaver options="-nowarn">
    <include within="stateful.Woven..*"/>
  </weaver>
</aspectj>
