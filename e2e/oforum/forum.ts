import { expect, type Caller } from '#e2e';

export async function create( caller: Caller, route: string, fields: object ) {
	const reply = await caller.rest( 'POST', `/oforum/v1/${ route }`, fields );
	expect( reply.status, reply.text ).toBe( 201 );

	return reply.body;
}
