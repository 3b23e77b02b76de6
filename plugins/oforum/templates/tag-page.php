<?php
/**
 * The threads that have a tag.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

OF_Template::part( 'top', $args );
?>
<h1 class="of-title"><bdi>#<?php echo esc_textarea( $args['tag'] ); ?></bdi></h1>
<?php
OF_Template::part( 'toolbar', $args );
OF_Template::part( 'threads', $args );
