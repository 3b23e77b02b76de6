export interface PostType {
	kind: 'postType';
	name: string;
	singular: string;
	plural: string;
	/** Passed to `register_post_type()`. */
	args: Record< string, unknown >;
	/** Its meta keys, with what each holds. */
	meta: Record< string, string >;
}

export const postType = (
	declaration: Omit< PostType, 'kind' >
): PostType => ( { ...declaration, kind: 'postType' } );

export interface Capability {
	kind: 'capability';
	name: string;
	/** Existing roles that get it. */
	roles: string[];
}

export const capability = (
	declaration: Omit< Capability, 'kind' >
): Capability => ( { ...declaration, kind: 'capability' } );

export interface Role {
	kind: 'role';
	name: string;
	label: string;
	capabilities: string[];
}

export const role = ( declaration: Omit< Role, 'kind' > ): Role => ( {
	...declaration,
	kind: 'role',
} );
