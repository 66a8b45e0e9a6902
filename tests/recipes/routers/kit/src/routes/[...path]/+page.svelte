<p>A page</p>
