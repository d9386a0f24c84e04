openapi: 3.1.0
info:
  title: Petstore
  version: 1.0.0
  description: A small shop that lists pets and takes orders for them.
servers:
  - url: /v1
security:
  - bearerAuth: []

paths:
  /pets:
    get:
      operationId: listPets
      summary: Lists the pets in the shop.
      tags: [pets]
      security: []
      parameters:
        - name: kind
          in: query
          description: Only pets of this kind.
          schema: { $ref: "#/components/schemas/PetKind" }
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
        - name: offset
          in: query
          description: How many pets to skip.
          schema: { type: integer, minimum: 0, default: 0 }
      responses:
        "200":
          description: A page of the pets that match. A new pet goes to the top.
          headers:
            X-Total-Count:
              description: How many pets match, whatever the limit.
              schema: { type: integer }
          content:
            application/json:
              schema:
                type: array
                items: { $ref: "#/components/schemas/Pet" }
    post:
      operationId: createPet
      summary: Adds a pet. The shop chooses its ID.
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Pet" }
      responses:
        "201":
          description: The pet as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "422": { $ref: "#/components/responses/Invalid" }

  /pets/{petId}:
    parameters:
      - $ref: "#/components/parameters/petId"
    get:
      operationId: getPet
      summary: Finds a pet by its ID.
      tags: [pets]
      security: []
      responses:
        "200":
          description: The pet.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
        "404": { $ref: "#/components/responses/NotFound" }
    put:
      operationId: updatePet
      summary: Replaces a pet's details.
      tags: [pets]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Pet" }
      responses:
        "200":
          description: The pet as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Pet" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }

  /pets/{petId}/photos:
    parameters:
      - $ref: "#/components/parameters/petId"
    post:
      operationId: uploadPhoto
      summary: Adds a photo of a pet.
      tags: [pets]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: { type: string, contentMediaType: application/octet-stream }
                caption: { type: string }
      responses:
        "201":
          description: The photo as stored.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Photo" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "422": { $ref: "#/components/responses/Invalid" }

  /orders:
    post:
      operationId: placeOrder
      summary: Orders a pet for a customer.
      tags: [orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        "201":
          description: The new order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }
        "409":
          description: Another order already holds the pet.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/AlreadyOrdered" }
        "422": { $ref: "#/components/responses/Invalid" }

  /orders/{orderId}:
    get:
      operationId: getOrder
      summary: Finds an order by its ID.
      tags: [orders]
      parameters:
        - name: orderId
          in: path
          required: true
          schema: { $ref: "#/components/schemas/OrderId" }
      responses:
        "200":
          description: The order.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
        "401": { $ref: "#/components/responses/Unauthorized" }
        "404": { $ref: "#/components/responses/NotFound" }

components:
  securitySchemes:
    bearerAuth: { type: http, scheme: bearer }

  parameters:
    petId:
      name: petId
      in: path
      required: true
      schema: { $ref: "#/components/schemas/PetId" }

  responses:
    Unauthorized:
      description: The token is missing or wrong.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Problem" }
    NotFound:
      description: Nothing has that ID.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Problem" }
    Invalid:
      description: The body breaks the rules of its schema, or gives a pet a name that is taken.
      content:
        application/json:
          schema: { $ref: "#/components/schemas/InvalidFields" }

  schemas:
    PetId:
      description: Identifies a pet.
      type: integer
      minimum: 1
      x-brand: true
    CustomerId:
      description: Identifies a customer.
      type: integer
      minimum: 1
      x-brand: true
    OrderId:
      description: Identifies an order, such as `ord_12`.
      type: string
      pattern: "^ord_[0-9]+$"
      x-brand: true

    PetKind:
      type: string
      enum: [dog, cat]
    Pet:
      description: An animal for sale.
      oneOf:
        - $ref: "#/components/schemas/Dog"
        - $ref: "#/components/schemas/Cat"
      discriminator:
        propertyName: kind
        mapping:
          dog: "#/components/schemas/Dog"
          cat: "#/components/schemas/Cat"
    PetBase:
      type: object
      required: [id, name]
      properties:
        id: { $ref: "#/components/schemas/PetId", readOnly: true }
        name: { type: string, minLength: 1 }
    Dog:
      allOf:
        - $ref: "#/components/schemas/PetBase"
        - type: object
          required: [kind, breed]
          properties:
            kind: { const: dog }
            breed: { type: string, examples: [beagle, corgi, whippet, poodle, husky] }
    Cat:
      allOf:
        - $ref: "#/components/schemas/PetBase"
        - type: object
          required: [kind, lives]
          properties:
            kind: { const: cat }
            lives: { type: integer, minimum: 0, maximum: 9, description: How many are left. }

    Photo:
      type: object
      required: [id, petId, fileName, size]
      properties:
        # A brand needs no schema of its own.
        id: { type: string, format: uuid, x-brand: PhotoId }
        petId: { $ref: "#/components/schemas/PetId" }
        fileName: { type: string }
        size: { type: integer, description: In bytes. }
        caption: { type: string }

    Order:
      type: object
      required: [id, petId, customerId, state]
      properties:
        id: { $ref: "#/components/schemas/OrderId", readOnly: true }
        petId: { $ref: "#/components/schemas/PetId" }
        customerId: { $ref: "#/components/schemas/CustomerId" }
        state: { $ref: "#/components/schemas/OrderState", readOnly: true }
    # No discriminator is needed: `status` is a different constant in each member.
    OrderState:
      description: Where an order stands. Each state has only the fields that it gives a meaning to.
      oneOf:
        - type: object
          required: [status]
          properties:
            status: { const: placed }
        - type: object
          required: [status, trackingCode]
          properties:
            status: { const: shipped }
            trackingCode: { type: string }
        - type: object
          required: [status, reason]
          properties:
            status: { const: cancelled }
            reason: { type: string }

    Problem:
      type: object
      required: [message]
      properties:
        message: { type: string }
    InvalidFields:
      type: object
      required: [fields]
      properties:
        fields:
          description: What is wrong, by the path of the field.
          type: object
          additionalProperties: { type: string }
    AlreadyOrdered:
      type: object
      required: [orderId]
      properties:
        orderId: { $ref: "#/components/schemas/OrderId" }
