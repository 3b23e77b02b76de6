<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use OForum\Content\Text;
use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\Source;

/**
 * WordPress exports the name and the bio itself.
 *
 * @internal
 */
final class DetailsData implements Source {
	public function __construct( private Pictures $pictures, private Clearing $clearing ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		$id      = $person->user_id;
		$details = Details::of( $id );
		$fields  = array(
			__( 'Picture', 'oforum' )            => (string) $this->pictures->url_of( $id ),
			__( 'Links', 'oforum' )              => implode( ' ', $details['links'] ),
			__( 'Signature', 'oforum' )          => $details['signature'],
			__( 'In the member list', 'oforum' ) => Details::is_listed( $id ) ? '' : __( 'No', 'oforum' ),
		);
		// Answers to a field that the owner has since removed are included.
		foreach ( $details['fields'] as $label => $value ) {
			/* translators: %s: the name of a profile field. */
			$fields[ sprintf( __( 'Field: %s', 'oforum' ), $label ) ] = $value;
		}
		$fields = array_map( array( Text::class, 'encode' ), array_diff( $fields, array( '' ) ) );

		return $fields ? array( $id => $fields ) : array();
	}

	/** Someone who left the member list stays off it. */
	public function erase( Person $person, int $limit ): int {
		return (int) $this->clearing->remove_details( $person->user_id );
	}
}
