<?php

declare( strict_types=1 );

namespace OForum\MemberList;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\LetterCase;
use OForum\Runtime\Settings;

/**
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class MemberList {
	private const PER_PAGE = 30;

	public function __construct( private MemberListStore $store, private Members $members, private Settings $settings ) {}

	public function is_on(): bool {
		return $this->settings->get( 'of_member_list_enabled' );
	}

	/** @return array{members: list<MemberShape>, has_more: bool} */
	public function page( string $q, int $page, Viewer $viewer ): array {
		Abilities::demand_reader( $viewer );
		if ( ! $this->is_on() ) {
			throw new Failure( 'oforum_member_list_off', __( 'This forum has no member list.', 'oforum' ), 404 );
		}
		$text = ltrim( $q, '@' );
		$ids  = $this->store->ids( $text, $viewer, ( $page - 1 ) * self::PER_PAGE, self::PER_PAGE + 1 );

		// SQL cannot tell every name that spells an email address, and a search must not find one by it.
		$fold    = static fn( string $words ): string => LetterCase::lower( remove_accents( $words ) );
		$matches = static fn( array $member ): bool => str_contains( $fold( "{$member['name']}\n{$member['username']}" ), $fold( $text ) );

		return array(
			'members'  => array_values( array_filter( $this->members->many( array_slice( $ids, 0, self::PER_PAGE ) ), $matches ) ),
			'has_more' => count( $ids ) > self::PER_PAGE,
		);
	}
}
