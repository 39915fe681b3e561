# The sections of the specification, in order.
materials: Constituent materials
concrete: Concrete
reinforcement: Reinforcement and cover
members: Members
coatings: Coating mortars
construction: Construction
steel: Structural steel
maintenance: Replaceable parts and maintenance
