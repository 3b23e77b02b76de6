<?php

declare( strict_types=1 );

namespace OForum\Attachments;

use OForum\Access\Abilities;
use OForum\Access\Viewer;
use OForum\Runtime\Failure;
use OForum\Runtime\Settings;
use OForum\Uploads\Incoming;
use OForum\Uploads\Quota;
use OForum\Uploads\Upload;
use OForum\Uploads\Uploads;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type UploadAttachmentOutput from \OForum\Runtime\Shapes
 */
final class AttachmentRoutes {
	public function __construct(
		private Uploads $uploads,
		private FileTypes $types,
		private FileLimits $limits,
		private Quota $quota,
		private Settings $settings,
	) {}

	/** @return UploadAttachmentOutput */
	public function upload( Viewer $viewer, WP_REST_Request $request ): array {
		Abilities::demand_writer( 'upload', $viewer );
		$per_day = $this->limits->of( $viewer )['per_day'];
		if ( ! $this->types->allowed() || $per_day < 1 ) {
			throw new Failure( 'oforum_files_off', __( 'This forum does not take files from you. Link to the file instead.', 'oforum' ), 403 );
		}

		$file = Incoming::from( $request, $this->settings->get( 'of_file_megabytes' ), 'oforum_file_too_large' );
		$name = FileName::clean( $file->name );
		if ( '' === $name ) {
			throw Failure::invalid( 'file', __( 'No file with a name arrived. Send it in the form field “file”, or name it in a Content-Disposition header.', 'oforum' ) );
		}
		$this->types->demand_allowed( $name );
		if ( ! $file->size ) {
			throw Failure::invalid( 'file', __( 'That file is empty. Check that it was saved, or has finished downloading.', 'oforum' ) );
		}
		$facts = array(
			'name'  => $name,
			'bytes' => $file->size,
		);

		/* translators: 1: a number of files, 2: a length of time. */
		$refusal = __( 'At your trust level the limit is %1$d files a day. Try again in %2$s.', 'oforum' );
		$store   = fn(): Upload => $this->uploads->add( $viewer->id, $facts, $file->pieces() );
		$upload  = $this->quota->spend( 'files', $viewer, $per_day, $refusal, $store );

		return array(
			'url'  => $upload->url(),
			'name' => $upload->name,
			'size' => $upload->size,
		);
	}
}
