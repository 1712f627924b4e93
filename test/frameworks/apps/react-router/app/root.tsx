import { publicEnvJson } from "virtual:nero";
import { Outlet, Scripts } from "react-router";

export default function Root() {
  return (
    <html lang="en">
      <head>
        <script type="application/json" id="nero-env" dangerouslySetInnerHTML={{ __html: publicEnvJson() }} />
      </head>
      <body>
        <Outlet />
        <Scripts />
      </body>
    </html>
  );
}
