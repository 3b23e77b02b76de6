<?php

declare( strict_types=1 );

namespace OForum\Groups;

use OForum\Content\Text;
use OForum\Members\MemberStore;
use OForum\Runtime\Db;
use OForum\Runtime\Failure;
use OForum\Runtime\LockStore;

/**
 * Creates, changes and deletes groups.
 *
 * @internal
 * @phpstan-import-type GroupShape from \OForum\Runtime\Shapes
 * @phpstan-import-type GroupInput from \OForum\Runtime\Shapes
 * @phpstan-import-type UpdateGroupInput from \OForum\Runtime\Shapes
 */
final class GroupEditor {
	/** Every request of the site loads them. */
	private const MAX_GROUPS   = 200;
	private const LOCK_SECONDS = 30;

	public function __construct( private Groups $groups, private MemberStore $members, private LockStore $locks ) {}

	/**
	 * @param GroupInput $input
	 * @return GroupShape
	 */
	public function create( array $input ): array {
		$this->one_at_a_time(
			function () use ( $input ): void {
				$state = $this->groups->state();
				if ( count( $state['groups'] ) >= self::MAX_GROUPS ) {
					/* translators: %d: a number of groups. */
					$message = __( 'A forum can have %d groups. Delete one first.', 'oforum' );

					throw new Failure( 'oforum_too_many_groups', sprintf( $message, self::MAX_GROUPS ), 409 );
				}
				// No id is used twice: a room may still name a deleted group.
				$id = ++$state['last_id'];

				$state['groups'][ $id ] = $this->checked( $id, $input, null );
				self::store( $state );
			}
		);

		return $this->groups->get( $this->groups->state()['last_id'] );
	}

	/**
	 * @param UpdateGroupInput $input
	 * @return GroupShape
	 */
	public function update( array $input ): array {
		$id = $input['id'];
		unset( $input['id'] );
		$this->one_at_a_time(
			function () use ( $id, $input ): void {
				$state                  = $this->groups->state();
				$state['groups'][ $id ] = $this->checked( $id, $input, $this->groups->get( $id ) );
				self::store( $state );
			}
		);

		return $this->groups->get( $id );
	}

	public function delete( int $id ): void {
		$this->one_at_a_time(
			function () use ( $id ): void {
				$state = $this->groups->state();
				unset( $state['groups'][ $this->groups->get( $id )['id'] ] );
				self::store( $state );
			}
		);
		AddedMembers::remove_all( $id );
	}

	/** All groups are one option, so of two changes at once the later would undo the earlier. */
	private function one_at_a_time( callable $change ): void {
		$on_fresh_groups = static function () use ( $change ): void {
			wp_cache_delete( 'alloptions', 'options' );
			$change();
		};
		if ( ! $this->locks->run( 'groups', self::LOCK_SECONDS, $on_fresh_groups ) ) {
			throw new Failure( 'oforum_busy', __( 'Another change to the groups is under way. Try again in a moment.', 'oforum' ), 409 );
		}
	}

	/** @param array{last_id: int, groups: array<int, GroupShape>} $state */
	private static function store( array $state ): void {
		if ( ! update_option( Groups::OPTION, wp_json_encode( $state ), true ) ) {
			Db::assert_ok();
		}
	}

	/**
	 * @param GroupInput      $input
	 * @param GroupShape|null $before
	 * @return GroupShape
	 */
	private function checked( int $id, array $input, ?array $before ): array {
		$name  = Text::line( $input['name'] ?? $before['name'] ?? '' );
		$roles = array_values( array_unique( $input['roles'] ?? $before['roles'] ?? array() ) );
		if ( Text::is_blank( $name ) ) {
			throw Failure::invalid( 'name', __( 'Give the group a name.', 'oforum' ) );
		}
		$unknown = array_diff( $roles, $before['roles'] ?? array(), array_keys( wp_roles()->roles ) );
		if ( $unknown ) {
			/* translators: %s: what was sent for a role. */
			throw Failure::invalid( 'roles', sprintf( __( 'This site has no role “%s”.', 'oforum' ), current( $unknown ) ) );
		}
		$slug = strtolower( ltrim( $input['slug'] ?? $before['slug'] ?? '', '@' ) );

		return array(
			'id'              => $id,
			'name'            => $name,
			'slug'            => ( $before['slug'] ?? null ) === $slug ? $slug : $this->slug( $slug, $name, $id ),
			'roles'           => $roles,
			'sources'         => array_values( array_column( $input['sources'] ?? $before['sources'] ?? array(), null, 'key' ) ),
			'who_can_mention' => $input['who_can_mention'] ?? $before['who_can_mention'] ?? 'moderators',
		);
	}

	private function slug( string $wanted, string $name, int $id ): string {
		if ( '' === $wanted ) {
			$from_name = substr( sanitize_title( $name ), 0, 50 );

			return self::can_be_mentioned( $from_name ) && ! $this->is_taken( $from_name, $id ) ? $from_name : "group-{$id}";
		}
		if ( ! self::can_be_mentioned( $wanted ) ) {
			throw Failure::invalid( 'slug', __( 'Use the letters a to z and digits, with hyphens between them.', 'oforum' ) );
		}
		if ( $this->is_taken( $wanted, $id ) ) {
			/* translators: %s: a name after an @. */
			throw Failure::invalid( 'slug', sprintf( __( '@%s already mentions a member or another group. Pick another name.', 'oforum' ), $wanted ) );
		}

		return $wanted;
	}

	private static function can_be_mentioned( string $slug ): bool {
		return (bool) preg_match( '/^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/D', $slug );
	}

	private function is_taken( string $slug, int $id ): bool {
		return ( array_column( $this->groups->index(), 'id', 'slug' )[ $slug ] ?? $id ) !== $id || $this->members->named( array( $slug ) );
	}
}
