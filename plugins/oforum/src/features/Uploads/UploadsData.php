<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Content\Text;
use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\Source;
use OForum\Tables\ImagesTable;

/**
 * The images and files that a member has uploaded.
 *
 * @internal
 */
final class UploadsData implements Source {
	public function __construct( private ImagesTable $table ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		$records = array();

		// 0 stands for every member who was erased.
		foreach ( $person->user_id ? $this->table->page( $page, $per_page, array( 'user_id' => $person->user_id ) )[0] : array() as $row ) {
			$upload = new Upload( $row );

			$records[ $upload->key ] = array(
				__( 'Name', 'oforum' )       => $upload->is_image() ? __( 'Image', 'oforum' ) : Text::encode( $upload->name ),
				__( 'Address', 'oforum' )    => $upload->url(),
				__( 'Size', 'oforum' )       => (string) size_format( $upload->size ),
				__( 'Date (UTC)', 'oforum' ) => $upload->created_at,
			);
		}

		return $records;
	}

	/** Uploads::delete_by() does it, when the member is forgotten. */
	public function erase( Person $person, int $limit ): int {
		return 0;
	}
}
