# The sections of the specification, in order.
materials: Constituent materials
concrete: Concrete
reinforcement: Reinforcement and cover
members: Members
coatings: Coatings
construction: Construction
steel: Structural steel
maintenance: Replaceable parts and maintenance
