<?php

declare( strict_types=1 );

namespace OForum\Groups;

use OForum\Access\Person;
use OForum\Runtime\Failure;

/**
 * The groups, and who is in them. Asking costs no query: they are in an option, and a user's own are in that user's meta.
 *
 * @internal
 * @phpstan-import-type GroupShape from \OForum\Runtime\Shapes
 */
final class Groups {
	public const OPTION = 'oforum_groups';

	/** @var array{last_id: int, groups: array<int, GroupShape>}|null */
	private ?array $unpacked = null;
	private string $packed   = '';

	public static function exist(): bool {
		return '' !== self::stored();
	}

	/** @return array{last_id: int, groups: array<int, GroupShape>} */
	public function state(): array {
		$stored = self::stored();
		if ( null === $this->unpacked || $stored !== $this->packed ) {
			$state = json_decode( $stored, true );

			$this->packed   = $stored;
			$this->unpacked = array(
				'last_id' => $state['last_id'] ?? 0,
				'groups'  => $state['groups'] ?? array(),
			);
		}

		return $this->unpacked;
	}

	/** @return list<GroupShape> */
	public function index(): array {
		return array_values( $this->state()['groups'] );
	}

	/** @return GroupShape */
	public function get( int $id ): array {
		return $this->state()['groups'][ $id ]
			?? throw new Failure( 'oforum_group_not_found', __( 'That group does not exist. It may have been deleted.', 'oforum' ), 404 );
	}

	public function has( mixed $unknown, int $group_id, Person $person ): bool {
		$group = $this->state()['groups'][ $group_id ] ?? null;
		if ( ! $group ) {
			return false;
		}
		if ( array_filter( $group['roles'], array( $person, 'has_role' ) ) ) {
			return true;
		}
		if ( Person::IMAGINED === $person->id ) {
			return false;
		}
		if ( in_array( $group_id, AddedMembers::groups_of( $person->id ), true ) ) {
			return true;
		}
		foreach ( $group['sources'] as $source ) {
			if ( true === apply_filters( 'of_group_source_includes', false, $source['key'], $person->id ) ) {
				return true;
			}
		}

		return false;
	}

	/**
	 * @param array<string, string> $choices
	 * @return array<string, string>
	 */
	public function add_to_choices( array $choices ): array {
		foreach ( $this->index() as $group ) {
			$choices[ "group:{$group['id']}" ] = $group['name'];
		}

		return $choices;
	}

	/** @return list<array{key: string, name: string}> */
	public static function sources( string $q ): array {
		$sources = array();
		foreach ( array_filter( (array) apply_filters( 'of_group_sources', array(), $q ), 'is_string' ) as $key => $name ) {
			$sources[] = array(
				'key'  => (string) $key,
				'name' => mb_substr( $name, 0, 200 ),
			);
		}

		return $sources;
	}

	/** Not get_option(), which would look in the database on a site that has no groups. */
	private static function stored(): string {
		return (string) ( wp_load_alloptions()[ self::OPTION ] ?? '' );
	}
}
