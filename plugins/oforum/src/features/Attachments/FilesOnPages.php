<?php

declare( strict_types=1 );

namespace OForum\Attachments;

use OForum\Runtime\Settings;
use OForum\Uploads\FileLink;
use OForum\Uploads\ShownUploads;
use OForum\Uploads\SizeLimit;

/** @internal */
final class FilesOnPages {
	public function __construct( private ShownUploads $shown, private FileTypes $types, private Settings $settings ) {}

	public static function is_signed_in(): bool {
		return is_user_logged_in();
	}

	/**
	 * @param array<string, mixed> $data
	 * @return array<string, mixed>
	 */
	public function add_script_data( array $data ): array {
		$data['oforumBoot']['files'] = array(
			'types' => $this->types->allowed(),
			'limit' => SizeLimit::lowest( $this->settings->get( 'of_file_megabytes' ), true ),
		);

		return $data;
	}

	/** Marks each link to a file as one, with its size. */
	public function describe_links( string $html ): string {
		return (string) preg_replace_callback( FileLink::START, fn( array $found ): string => $this->link_start( $found[1] ) ?? $found[0], $html );
	}

	private function link_start( string $key ): ?string {
		$file = $this->shown->find( $key );
		if ( ! $file || $file->is_image() ) {
			return null;
		}
		$start = '<a class="of-file" data-size="' . esc_attr( (string) size_format( $file->size ) ) . '" href="';
		$copy  = $this->shown->public_url( $file, get_current_user_id() );

		// A public copy gets its name from `download`, which browsers obey only within one site.
		return $copy && self::origin( $copy ) === self::origin( $file->url() )
			? $start . esc_url( $copy ) . '" download="' . esc_textarea( $file->name ) . '"'
			: $start . esc_url( $file->url() ) . '"';
	}

	private static function origin( string $url ): string {
		return implode( '/', array_slice( explode( '/', $url ), 0, 3 ) );
	}
}
