<?php

declare( strict_types=1 );

namespace OForum\Access;

use OForum\Levels\Levels;

/**
 * Who someone is, as far as a room asks: a real user, or a kind of reader that the room editor imagines.
 *
 * @internal
 */
final class Person {
	/** The id of an imagined person. No user has it. */
	public const IMAGINED = -1;

	/** @var array<string, bool> What is known so far, by `role:editor` or `group:5`. */
	private array $is_in;

	/** @param list<string> $memberships */
	private function __construct( public int $id, public int $level, public bool $is_on_site, array $memberships ) {
		$this->is_in = array_fill_keys( $memberships, true );
	}

	public static function real( int $id ): self {
		$user  = $id && is_user_member_of_blog( $id ) ? get_userdata( $id ) : false;
		$roles = array_map( static fn( string $role ): string => "role:{$role}", $user ? array_values( $user->roles ) : array() );

		return new self( $id, Levels::of( $id ), (bool) $user, $roles );
	}

	/** @param list<string> $memberships */
	public static function imagined( int $level, array $memberships = array() ): self {
		return new self( self::IMAGINED, $level, true, $memberships );
	}

	/** @param list<string> $chosen Roles and groups. */
	public function is_among( array $chosen ): bool {
		foreach ( $this->is_on_site ? $chosen : array() as $one ) {
			$this->is_in[ $one ] ??= str_starts_with( $one, 'group:' ) && $this->is_in_group( (int) substr( $one, strlen( 'group:' ) ) );
			if ( $this->is_in[ $one ] ) {
				return true;
			}
		}

		return false;
	}

	public function has_role( string $role ): bool {
		return isset( $this->is_in[ "role:{$role}" ] ) && $this->is_in[ "role:{$role}" ];
	}

	private function is_in_group( int $group_id ): bool {
		/** @internal It is asked once for each group that a room names. */
		return (bool) apply_filters( 'of_is_in_group', false, $group_id, $this );
	}
}
